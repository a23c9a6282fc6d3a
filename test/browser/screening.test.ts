import { sampleStation } from '../stations/sample-station';
import { startApp, type TestApp } from '../support/app';
import { describeInBrowser } from './support/browser';
import { checkPage } from './support/check-page';
import { see } from './support/forms';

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
    await page.getByRole('button', { name: 'Remplir avec un exemple' }).click();
    await see(page, 'La coordination est nécessaire');
    await page
      .getByRole('img', { name: /^Le champ atteint/ })
      .first()
      .waitFor();
    await checkPage(page, 'screening-required');

    const advice = await page.getByText(/Réduire la PAR à/).innerText();
    await page
      .getByRole('textbox', { name: /Puissance apparente/ })
      .fill(/à (\S+)/.exec(advice)![1]!);
    await see(page, 'La coordination n’est pas nécessaire');
    expect(await page.getByText(/Réduire la PAR à/).count()).toBe(0);
  });

  test('the affected side sees the worst points of a request, and the next sector is screened as it is typed', async () => {
    const fr = await app.addUser({ language: 'en' });
    const es = await app.addUser({ administration: 'ES', language: 'en' });
    const nearLlivia = { latitude: 42.505, longitude: 2.04, azimuthDeg: 210, codeGroup: 3 };
    const station = { ...sampleStation, ...nearLlivia, name: 'Font-Romeu 2', erpDbw: 22 };
    const { body: request } = await fr.post('/requests', { station });

    const page = await browser.open(app, { as: es, path: `/requests/${request.reference}` });
    await see(page, 'Along the border round Llívia');
    await see(page, 'Use a preferential code group (32 to 63)');
    await page.locator('[role=application] path[class*=exceeded][d*=L]').first().waitFor();
    await see(page.locator('[role=application] ~ ul'), 'Limit exceeded');

    const form = await browser.open(app, { as: fr, path: `/lodge?from=${request.reference}` });
    await see(form, 'With a non-preferential code');
    await form.getByRole('textbox', { name: /Code group/ }).fill('40');
    await see(form, 'FDD with a preferential code');
  });
});
