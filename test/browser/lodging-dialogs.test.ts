import { csv } from '../reading/files';
import { sampleStation } from '../stations/sample-station';
import { startApp, type TestApp } from '../support/app';
import type { TestUser } from '../support/users';
import { describeInBrowser } from './support/browser';
import { checkPage } from './support/check-page';
import { button, choose, confirm, openDialog, press, see } from './support/forms';
import { settle } from './support/settle';

describeInBrowser('a lodging says what it binds', (browser) => {
  let app: TestApp;
  let officer: TestUser;
  let operator: TestUser;
  beforeEach(async () => {
    app = await startApp({ now: '2027-01-14T09:00:00Z' });
    officer = await app.addUser({ language: 'en' });
    operator = await app.addUser({ role: 'operator', operator: 'Adour Mobile' });
    await app.database.query(
      `UPDATE administrations SET by_correspondence = true, email = 'es@example.org' WHERE code = 'ES'`,
    );
  });
  afterEach(() => app.close());

  const submit = async (changes = {}) =>
    (await operator.post('/drafts', { station: { ...sampleStation, ...changes } })).body;

  test('a past day declares the dispatch, even where the mail could carry the letter', async () => {
    const page = await browser.open(app, { as: officer, path: '/lodge' });
    await settle(page);
    await page.route('**/requests/way', (route) =>
      route.fulfill({ json: { to: 'ES', way: 'mail' } }),
    );
    await page.reload();
    await see(page, 'Giving a day declares that your letter left');
    await page.getByLabel('Lodged on').fill('2027-01-10');
    await see(page, 'you declare that your letter left on 10 January 2027');
  });

  test('a file gives its counts, and only a past day declares its dispatch', async () => {
    const page = await browser.open(app, { as: officer, path: '/import' });
    await choose(page, { 'Hendaye.csv': csv({}, { azimuthDeg: 10, erpDbw: -10 }) });
    await page.getByLabel('Day of sending').fill('2027-01-10');
    const dialog = await openDialog(page, 'Lodge 2 requests');
    await see(dialog, 'you declare that your letter left on 10 January 2027');
    await see(dialog, 'over the limits of Annex 1: 1 of 2. Stations not screened: 0.');
    await checkPage(page, 'import-declared');
    await press(dialog, 'Cancel');

    await page.getByLabel('Day of sending').fill('2027-01-14');
    await press(page, 'Lodge 2 requests');
    await confirm(dialog);
    expect((await officer.get('/requests/counts?hold=not-dispatched')).body.total).toBe(2);
  });

  test('a draft in the wrong country reassures nobody, alone or among others', async () => {
    const { id } = await submit({ name: 'Astray', latitude: 41.65, longitude: -0.88, erpDbw: 0 });
    const { submissionId } = await submit();
    const page = await browser.open(app, { as: officer, path: `/drafts/${id}` });
    await see(page, 'No verdict until the position is checked');
    await checkPage(page, 'draft-astray');
    const dialog = await openDialog(page, 'Lodge');
    await see(dialog, 'Check the coordinates');
    await see(dialog, 'Margin:');
    expect(await page.getByText('No coordination is required').count()).toBe(0);
    await checkPage(page, 'draft-astray-dialog');

    await page.goto(new URL('/drafts', page.url()).href);
    await page.getByLabel('Select all shown').check();
    await press(page, 'Lodge');
    await see(dialog, /Astray · This position/);
    await see(dialog, '1 of 2. Stations not screened: 0.');

    await page.goto(new URL(`/drafts?submissionId=${submissionId}`, page.url()).href);
    await press(page, 'Lodge all');
    await see(dialog, 'Coordination is required');
  });

  test('a draft is promised no last day once the agreement has ended', async () => {
    const { id } = await submit();
    const admin = await app.addUser({ role: 'admin' });
    expect((await admin.post('/agreement/withdrawals', {})).status).toBeLessThan(300);
    await app.setClock('2027-08-01T09:00:00Z');
    const page = await browser.open(app, {
      as: await app.addUser({ language: 'en' }),
      path: `/drafts/${id}`,
    });
    const dialog = await openDialog(page, 'Lodge');
    await see(dialog, 'The agreement ended on 14 July 2027');
    await settle(page);
    expect(await dialog.getByText('to respond').count()).toBe(0);
    expect(await button(dialog, 'Lodge').isDisabled()).toBe(true);
  });
});
