import type { Page } from 'playwright-core';
import { recognise } from '../../src/modules/exchange/reading/headers/recognise';
import { csv, entryOf, form, station } from '../reading/files';
import { MISREAD, misreadPath } from '../reading/misread';
import { startApp, type TestApp } from '../support/app';
import { describeInBrowser } from './support/browser';
import { checkPage } from './support/check-page';
import { button, choose, download, follow, press, see } from './support/forms';

async function drop(page: Page, name: string, text: string) {
  const dataTransfer = await page.evaluateHandle(`{
    const transfer = new DataTransfer();
    transfer.items.add(new File([${JSON.stringify(text)}], ${JSON.stringify(name)}));
    transfer;
  }`);
  await page.locator('input[type=file]').waitFor({ state: 'attached' });
  await page.locator('[class*=zone]').dispatchEvent('drop', { dataTransfer });
}

describeInBrowser('the import pages', (browser) => {
  let app: TestApp;
  beforeAll(async () => {
    app = await startApp({ now: '2027-01-14T09:00:00Z' });
  });
  afterAll(() => app.close());

  test('an officer drops a file, maps a column, fills gaps, corrects a row and lodges', async () => {
    const officer = await app.addUser({ language: 'en' });
    const page = await browser.open(app, { as: officer, path: '/import' });
    await drop(page, 'scan.pdf', '%PDF-1.7');
    await see(page, 'This is a PDF');
    await press(page, 'Choose another file');
    await checkPage(page, 'import');

    const untidy = { codeGroup: undefined, erpDbw: undefined, Level: 1000 };
    const name = '<img src=x onerror=alert(1)>';
    const rows = [{ name }, { azimuthDeg: 240, effectiveHeightM: '1,234' }, {}];
    await drop(page, 'Hendaye.csv', csv(...rows.map((row) => ({ ...untidy, ...row }))));
    await see(page, '3 rows have errors');
    await checkPage(page, 'import-errors');

    await page.getByLabel('Read column N as').selectOption('erp (W)');
    await page.getByRole('textbox', { name: 'Code group' }).fill('35');
    await press(page, 'Fill the rows');
    await see(page, '1 row has errors');
    await press(page, 'Correct row 3');
    await page.getByRole('dialog').getByLabel('Effective height').fill('1234');
    await checkPage(page, 'import-row');
    await press(page, 'Apply');
    await see(page, 'All 3 rows are valid');
    await press(page, 'Leave out the repeat');
    await page.getByRole('cell', { name }).last().waitFor();
    await press(page, 'Lodge 2 requests');
    await see(page, 'until 13 February 2027 to respond');
    await press(page, 'Lodge the batch');
    await see(page, '2 requests were lodged as one batch.');

    const { items } = (await officer.get('/requests')).body;
    expect(items.map((request) => request.station)).toEqual([
      { ...station, codeGroup: 35, azimuthDeg: 240, effectiveHeightM: 1234 },
      { ...station, codeGroup: 35, name },
    ]);
  });

  test.each(['FR', 'ES'])(
    'each file of %s that is easily misread shows its right value',
    async (administration) => {
      const as = await app.addUser({ administration, language: 'en' });
      const page = await browser.open(app, { as, path: '/import' });
      const files = MISREAD.filter(
        ([, [first]]) => (first.station?.country ?? 'FR') === administration,
      );
      expect(files).not.toEqual([]);
      for (const [name, , shown] of files) {
        await page.locator('[type=file]').setInputFiles(misreadPath(name));
        await page.getByRole('table', { name: 'Rows of the file' }).waitFor();
        const text = (await page.getByRole('main').innerText()).replace(/\s/g, ' ');
        expect([name, text]).toEqual([name, expect.stringContaining(shown)]);
        await press(page, 'Choose another file');
      }
    },
  );

  test('a column in doubt is settled once, for the next file too', async () => {
    const page = await browser.open(app, {
      as: await app.addUser({ language: 'fr' }),
      path: '/import',
    });
    await choose(page, { 'annuaire.csv': 'Nom;Téléphone\nDupont;0559\n' });
    await see(page, /Colonnes reconnues.: Nom de la station\. Il manque.: Fréquence/);
    await checkPage(page, 'import-no-stations');
    await press(page, 'Choisir un autre fichier');

    const file = (Longitude: number) =>
      csv({ longitude: undefined, tiltDeg: 4, Longitude, Côté: 'O' });
    await choose(page, { 'ouest.csv': file(1.7736) });
    await see(page, 'La colonne Côté (P) n’est pas lue');
    await checkPage(page, 'import-doubt');
    await page.getByLabel(/colonne P/).selectOption('longitude hemisphere');
    await see(page, '−1,7736°');
    await press(page, 'Choisir un autre fichier');
    await choose(page, { 'ouest-2.csv': file(1.7512) });
    await see(page, '−1,7512°');
    await see(page, 'comme vous l’avez choisi');
    expect(await page.getByLabel(/colonne P/).inputValue()).toBe('longitude hemisphere');
    await checkPage(page, 'import-remembered');
  });

  test('the server knows every choice that the page offers for a column', async () => {
    const page = await browser.open(app, {
      as: await app.addUser({ language: 'en' }),
      path: '/import',
    });
    await choose(page, { 'stations.csv': csv({}) });
    await press(page, 'Show all columns');
    const options = await page.getByLabel('Read column A as').locator('option').all();
    const targets = await Promise.all(options.map((option) => option.getAttribute('value')));
    expect(targets).toContain('downtilt');
    expect(targets.filter((target) => !recognise(target!))).toEqual(['']);
  });

  test('a French user gets a template as ODS, and a CSV with semicolons', async () => {
    const page = await browser.open(app, {
      as: await app.addUser({ language: 'fr' }),
      path: '/import',
    });
    await press(page, 'Modèle de tableur');
    const template = await download(page.getByRole('menuitem', { name: 'Tableur (ODS)' }));
    expect(template.name).toBe('modele-stations.ods');

    await follow(page.getByRole('navigation'), 'Registre');
    await press(page, 'Exporter');
    await page.getByRole('radio', { name: 'CSV' }).check();
    await checkPage(page, 'export-csv');
    expect((await download(button(page, 'Télécharger'))).text).toContain('reference;status;');
  });

  test('an operator submits a file as drafts', async () => {
    const operator = await app.addUser({
      role: 'operator',
      administration: 'ES',
      operator: 'Telefónica',
      language: 'es',
    });
    const page = await browser.open(app, { as: operator, path: '/import' });
    await choose(page, { 'Irún.csv': csv({ country: 'España', latitude: 43.33 }) });
    await press(page, 'Enviar 1 borrador');
    await press(page, 'Enviar');
    await page.getByRole('link', { name: 'Ver los borradores' }).waitFor();
    expect((await operator.get('/drafts')).body.items).toMatchObject([
      { station: { country: 'ES' } },
    ]);
  });

  test("an officer records the absent side's answer file, typing the reason that it lacks", async () => {
    await app.database.query(
      `UPDATE administrations SET by_correspondence = true, email = 'es@example.org' WHERE code = 'ES'`,
    );
    const officer = await app.addUser({ language: 'fr' });
    const { reference } = (await officer.post('/requests', { station })).body;
    await app.setClock('2027-01-25T09:00:00Z');
    const page = await browser.open(app, { as: officer, path: '/import/answers' });
    await drop(
      page,
      'respuestas.txt',
      form([entryOf(station, { reference, status: 'refused' })], 'answers', 'ES'),
    );
    await page.getByLabel('Jour de réception').fill('2027-01-20');
    await checkPage(page, 'import-answers');
    await press(page, 'Corriger la ligne 1');
    await page.getByRole('dialog').getByRole('textbox').fill('Brouillage à Irún');
    await press(page, 'Appliquer');
    await press(page, 'Enregistrer 1 réponse');
    await press(page, 'Enregistrer');
    await see(page, '1 réponse a été enregistrée.');

    const { items } = (await officer.get(`/requests/${reference}/events`)).body;
    expect(items.at(-1)).toMatchObject({
      effectiveAt: expect.stringMatching(/^2027-01-20/),
      data: { outcome: 'refused', text: 'Brouillage à Irún' },
    });
  });
});
