import { describeInBrowser } from '../browser/support/browser';
import { checkPage } from '../browser/support/check-page';
import { sampleStation } from '../stations/sample-station';
import { startApp, type TestApp } from '../support/app';

describeInBrowser('screening in the pages', (browser) => {
  let app: TestApp;
  beforeAll(async () => {
    app = await startApp({ now: '2027-01-14T09:00:00Z' });
  });
  afterAll(() => app.close());

  test('an operator sees the verdict follow what is typed', async () => {
    const operator = await app.addUser({
      role: 'operator',
      operator: 'Adour Mobile',
      language: 'fr',
    });
    const page = await browser.open(app, { as: operator, path: '/screening' });
    await page.getByRole('button', { name: 'Remplir un exemple' }).click();
    await page.getByText('La coordination est nécessaire').waitFor();
    await page
      .getByRole('img', { name: /^Le champ atteint/ })
      .first()
      .waitFor();
    await checkPage(page, 'screening-required');

    const advice = await page.getByText(/Réduire la p.a.r. à/).innerText();
    await page
      .getByRole('textbox', { name: /Puissance apparente/ })
      .fill(/à (\S+)/.exec(advice)![1]!);
    await page.getByText('La coordination n’est pas nécessaire').waitFor();
    expect(await page.getByText(/Réduire la p.a.r. à/).count()).toBe(0);
  });

  test('the affected side sees the worst points of a request, and the next sector is screened as it is typed', async () => {
    const fr = await app.addUser({ language: 'en' });
    const es = await app.addUser({ administration: 'ES', language: 'en' });
    const nearLlivia = { latitude: 42.505, longitude: 2.04, azimuthDeg: 210, codeGroup: 3 };
    const station = { ...sampleStation, ...nearLlivia, name: 'Font-Romeu 2', erpDbw: 22 };
    const { body: request } = await fr.post('/requests', { station });

    const page = await browser.open(app, { as: es, path: `/requests/${request.reference}` });
    await page.getByText('Along the border round Llívia').waitFor();
    await page.getByText('Use a preferential code group (32 to 63)').waitFor();
    expect(await page.locator('path[data-grade="exceeded"][d*="L"]').count()).toBeGreaterThan(0);
    await checkPage(page, 'screening-request');

    const form = await browser.open(app, { as: fr, path: `/lodge?from=${request.reference}` });
    await form.getByText('With a non-preferential code').waitFor();
    await form.getByRole('textbox', { name: /Code group/ }).fill('40');
    await form.getByText('FDD with a preferential code').waitFor();
  });
});
