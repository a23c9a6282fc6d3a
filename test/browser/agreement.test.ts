import { sampleStation } from '../stations/sample-station';
import { startApp, type TestApp } from '../support/app';
import type { Cast } from '../support/users';
import { describeInBrowser } from './support/browser';
import { checkPage } from './support/check-page';
import { choose, follow, press, see } from './support/forms';

describeInBrowser('the pages of the agreement, drafts and figures', (browser) => {
  let app: TestApp;
  let cast: Cast;

  beforeAll(async () => {
    app = await startApp({ now: '2027-01-14T09:00:00Z' });
    cast = await app.addCast();
  });
  afterAll(() => app.close());

  /** Sends the open dialog with the button of this name. */
  const confirm = async (page, name) => {
    await press(page.getByRole('dialog'), name);
    await page.getByRole('dialog').waitFor({ state: 'detached' });
  };

  test('a French admin proposes new terms, and a Spanish admin consents and retracts a notice', async () => {
    const french = await browser.open(app, { as: cast.frAdmin, path: '/agreement' });
    await press(french, 'Proposer une révision');
    await french.getByLabel('Premier jour').fill('2027-03-01');
    await french.getByLabel('Délai de réponse, en jours').fill('45');
    await french.getByLabel('Un dernier jour tombant').check();
    await press(french, 'Ajouter un jour férié');
    await french.getByLabel('Jour férié 1', { exact: true }).fill('2027-07-14');
    await confirm(french, 'Proposer');

    const spanish = await browser.open(app, { as: cast.esAdmin });
    await spanish
      .getByRole('note')
      .getByRole('link', { name: /1 de marzo de 2027/ })
      .click();
    await press(spanish, 'Dar preaviso de retirada');
    await confirm(spanish, 'Dar preaviso de retirada');
    await see(spanish, 'El acuerdo termina el 14 de julio de 2027');
    await checkPage(spanish, 'agreement');
    await press(spanish, 'Dar el consentimiento');
    await confirm(spanish, 'Dar el consentimiento');
    await press(spanish, 'Anular el preaviso');
    await confirm(spanish, 'Anular el preaviso');
    expect((await cast.fr.get('/agreement')).body).toMatchObject({
      endsOn: null,
      revisions: [{ status: 'accepted', terms: { responseDays: 45, holidays: ['2027-07-14'] } }],
    });
  });

  test('an officer registers an arrangement with its document, and approves it', async () => {
    const page = await browser.open(app, { as: cast.fr, path: '/arrangements' });
    await press(page, 'Inscrire un arrangement');
    const typed = {
      Intitulé: 'Baie de Txingudi',
      'Opérateur français': 'Adour Mobile',
      'Opérateur espagnol': 'Ebro Movil',
      'Début de la bande': '2125,3',
      'Fin de la bande': '2140',
      'Premier jour': '2027-01-01',
    };
    for (const [label, text] of Object.entries(typed)) await page.getByLabel(label).fill(text);
    await choose(page, { 'accord.pdf': 'signed' });
    await see(page, 'accord.pdf');
    await confirm(page, 'Inscrire');
    await press(page, 'Approuver');
    await confirm(page, 'Approuver');
    await see(page, 'Approuvé par l’ANFR le 14 janvier 2027');
    await checkPage(page, 'arrangement');
    await page.getByRole('link', { name: 'Arrangements entre opérateurs' }).click();
    await page.getByRole('cell', { name: '2125,3–2140' }).waitFor();
    await checkPage(page, 'arrangements');
  });

  test('an officer returns a draft, its operator corrects it, and the officer lodges it', async () => {
    const name = '<img src=x onerror=alert(1)>';
    const { id } = (await cast.frOperator.post('/drafts', { station: { ...sampleStation, name } }))
      .body;
    await cast.frRival.post('/drafts', { station: { ...sampleStation, frequencyMhz: 2112.4 } });
    const officer = await browser.open(app, { as: cast.fr, path: `/drafts/${id}` });
    await press(officer, 'Renvoyer');
    await officer.getByLabel('Motif').fill('Puissance trop élevée.');
    await confirm(officer, 'Renvoyer');
    await see(officer, 'Motif du renvoi');
    await checkPage(officer, 'draft');

    const operator = await browser.open(app, {
      as: cast.frOperator,
    });
    await operator.getByRole('link', { name: /renvoyé/ }).click();
    await follow(operator, name);
    await follow(operator, 'Corriger');
    await operator.getByLabel('Puissance apparente').fill('22,5');

    await press(operator, 'Soumettre à l’ANFR');
    await see(operator, 'Corrigé après un renvoi');

    await follow(officer.getByRole('navigation'), 'Brouillons');
    await officer.getByLabel('Sélectionner les brouillons affichés').check();
    await checkPage(officer, 'drafts');
    await press(officer, 'Déposer');
    await see(officer, '13 février 2027');
    await confirm(officer, 'Déposer');
    expect((await cast.frOperator.get('/requests')).body.items).toMatchObject([
      { station: { name, erpDbw: 22.5 } },
    ]);
  });

  test('each chart of the figures has its table', async () => {
    for (const outcome of ['agreed', 'agreed-with-conditions', 'refused']) {
      const { id } = (await cast.fr.post('/requests', { station: sampleStation })).body;
      await cast.es.post(`/requests/${id}/response`, { outcome, text: 'Studied.' });
    }
    const page = await browser.open(app, { as: cast.fr, path: '/figures?months=6' });
    const chart = page.getByRole('region', { name: 'Temps de réponse' });
    await chart.getByText('Afficher le tableau').click();
    expect(await chart.getByRole('row').nth(1).getByRole('cell').allTextContents()).toEqual([
      '0–10',
      '3',
    ]);
    await checkPage(page, 'figures');
  });
});
