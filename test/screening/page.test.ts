import { describeInBrowser } from '../browser/support/browser';
import { checkPage } from '../browser/support/check-page';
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
});
