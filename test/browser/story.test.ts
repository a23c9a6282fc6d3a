import { sampleStation } from '../stations/sample-station';
import { startApp, type TestApp } from '../support/app';
import { describeInBrowser } from './support/browser';
import { checkPage } from './support/check-page';
import { button, confirm, fillStation, moveClock, openDialog, press, see } from './support/forms';

describeInBrowser('one request, from lodging to going on air', (browser) => {
  let app: TestApp;
  beforeAll(async () => {
    app = await startApp({ now: '2027-01-14T09:00:00Z', demo: true });
    await app.addUser({ administration: 'FR', language: 'fr' });
    await app.addUser({ administration: 'ES', language: 'es' });
    await app.addUser({ role: 'operator', operator: 'Adour Mobile', language: 'fr' });
  });
  afterAll(() => app.close());

  async function enter(administration: RegExp, role: RegExp, timezoneId: string) {
    const page = await browser.open(app, { timezoneId });
    await page
      .getByRole('group', { name: administration })
      .getByRole('button', { name: role })
      .click();
    await page.getByRole('navigation').waitFor();
    return page;
  }

  test('is played through the pages, in French and Spanish, a day apart in browser time', async () => {
    const fr = await enter(/ANFR/, /Officer/, 'America/Los_Angeles');
    await see(fr, 'Aucune demande ne vous attend');
    await fr.getByRole('link', { name: 'Déposer une demande' }).click();
    await fr.getByLabel('Opérateur', { exact: true }).selectOption('Adour Mobile');
    await fillStation(fr, {
      ...sampleStation,
      frequencyMhz: '2127,6',
      effectiveHeightM: '42,5',
      longitude: `1°46'30"O`,
    });
    await see(fr, 'jusqu’au 13 février 2027 pour répondre');
    await checkPage(fr, 'story-lodge');
    await button(fr, 'Déposer la demande').dblclick();
    await fr.getByRole('heading', { name: 'Hendaye port 1' }).waitFor();
    await see(fr, '42,5 m');
    await see(fr, '−1,775°');

    const es = await enter(/SETSI/, /Officer/, 'Pacific/Kiritimati');
    const toAnswer = es.getByRole('region', { name: 'Solicitudes por responder' });
    await see(toAnswer, '13 feb 2027');
    expect(await toAnswer.locator('tbody tr').count()).toBe(1);
    await toAnswer.getByRole('link', { name: 'Hendaye port 1' }).click();
    const acts = es.getByRole('group', { name: 'Acciones posibles' });
    await acts.waitFor();
    expect(await acts.getByRole('button').allInnerTexts()).toEqual([
      'Responder',
      'Hacer una pregunta',
      'Proponer una prórroga',
      'Comentar',
    ]);
    let dialog = await openDialog(es, 'Hacer una pregunta');
    await dialog.getByRole('textbox').fill('¿Cuál es la altura del mástil?');
    await confirm(dialog);
    dialog = await openDialog(es, 'Proponer una prórroga');
    await press(dialog, '15 días más');
    await dialog.getByLabel('Motivo').fill('Medidas en curso');
    await see(dialog, 'Tras este acto:');
    await checkPage(es, 'story-extension');
    await confirm(dialog);

    await fr.getByRole('link', { name: 'Accueil' }).click();
    await see(fr.getByRole('region', { name: 'Prolongations à décider' }), '28 février 2027');
    await checkPage(fr, 'story-home');
    await fr
      .getByRole('region', { name: 'Questions en attente' })
      .getByRole('link', { name: /^Répondre/ })
      .click();
    dialog = fr.getByRole('dialog');
    await see(dialog, '¿Cuál es la altura del mástil?');
    await dialog.getByRole('textbox').fill('30 mètres.');
    await confirm(dialog);
    dialog = await openDialog(fr, 'Consentir à la prolongation');
    await see(dialog, /Après cet acte/);
    await confirm(dialog);
    const timeline = fr.getByRole('region', { name: 'Calendrier' }).getByRole('listitem');
    await see(timeline.filter({ hasText: 'Dernier jour initial' }), '13 février 2027');
    await see(timeline.filter({ hasText: 'Dernier jour du délai de réponse' }), '28 février 2027');

    const operator = await enter(/ANFR/, /Adour Mobile/, 'Asia/Tokyo');
    await see(operator.getByRole('region', { name: 'En attente' }), '1er avril 2027');

    await moveClock(fr, '2027-03-01');
    dialog = await openDialog(fr, 'Envoyer la relance');
    await see(dialog, /31 mars 2027.*positive.*1er avril 2027/);
    await confirm(dialog);
    await see(fr, '30 jours restants');
    await checkPage(fr, 'story-request');

    await es.getByRole('navigation').getByRole('link', { name: 'Inicio' }).click();
    await see(
      es.getByRole('region', { name: 'El silencio valdrá como acuerdo' }),
      '1 de abril de 2027',
    );

    await moveClock(fr, '2027-03-31');
    await see(fr, 'Expire ce soir');
    await moveClock(fr, '2027-04-01');
    await button(fr, 'Enregistrer la mise en service').waitFor();

    await operator.reload();
    const cleared = operator.getByRole('region', { name: 'Peuvent émettre', exact: true });
    await see(cleared, 'Réputée positive');

    await cleared.getByRole('link', { name: 'Hendaye port 1' }).click();
    await see(operator, '30 mètres.');
    expect(await operator.getByRole('group', { name: 'Actions possibles' }).count()).toBe(0);
  });
});
