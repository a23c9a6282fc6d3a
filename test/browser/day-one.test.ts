import { csv, entryOf, form, read, station } from '../reading/files';
import { SessionsRepository } from '../../src/modules/accounts/storage/sessions.repository';
import { startApp, type TestApp } from '../support/app';
import type { TestUser } from '../support/users';
import { describeInBrowser } from './support/browser';
import { checkPage } from './support/check-page';
import { button, choose, confirm, download, follow, openDialog, press, see } from './support/forms';

const site = (name: string, changes = {}) =>
  [180, 200, 220].map((azimuthDeg, at) => ({ name: `${name} S${at + 1}`, azimuthDeg, ...changes }));

describeInBrowser('the first day', (browser) => {
  let app: TestApp;
  let admin: TestUser;
  beforeAll(async () => {
    app = await startApp({ now: '2027-01-14T09:00:00Z' });
    admin = await app.addUser({ role: 'admin', name: 'Head of unit', language: 'en' });
  });
  afterAll(() => app.close());

  test('the checklist gives the command for the host, and can be put away and found again', async () => {
    const page = await browser.open(app, { as: admin });
    await see(page, 'Steps done: 0 of 5.');
    await press(page, 'Choose how');
    await page.getByLabel('It takes part by letter and e-mail').check();
    await page.getByLabel('Its official mailbox').fill('es@example.org');
    await see(page, 'administration set ES --by-correspondence --email es@example.org');
    await checkPage(page, 'setup');

    await press(page, 'Put away');
    await page.getByRole('region', { name: 'Getting started' }).waitFor({ state: 'detached' });
    await page.goto('/settings/setup');
    await press(page, 'Show on the home page');
    await follow(page.getByRole('navigation').first(), 'Home');
    await button(page, 'Put away').waitFor();
  });

  test('an import waits for its operators, and lodges only the rows that it showed', async () => {
    const officer = await app.addUser({ language: 'en' });
    const faint = { latitude: 43.71, longitude: -1.05, erpDbw: 5, operator: 'Nive' };
    const file = csv(...site('Hendaye', { operator: 'Adour' }), ...site('=Dax', faint));
    const page = await browser.open(app, { as: officer, path: '/import' });
    await choose(page, { 'Côte.csv': file });
    await see(page, `Head of unit · ${admin.caller.email}`);
    await page.getByLabel('Keep only the stations that need coordination').check();
    await press(page, 'Correct row 2');
    await press(page, 'Leave this row out');
    await see(page, '5 rows have errors');

    const admins = await browser.open(app, { as: admin, path: '/import' });
    await choose(admins, { 'Côte.csv': file });
    await press(admins, 'Add these 2 operators');
    await see(admins, 'All 6 rows are valid');

    await page.reload();
    await see(page, '3 rows are within the limits and will be left out');
    await checkPage(page, 'import-left-out');
    await confirm(await openDialog(page, 'Lodge 2 requests'));
    const { text } = await download(button(page, 'Download the rows left out'));
    expect(text).toContain(`"'=Dax S1"`);
    expect(read(Buffer.from(text, 'latin1')).rows).toMatchObject(
      site('=Dax', { erpDbw: 5 }).map((values) => ({ station: values, errors: [] })),
    );
    const { items } = (await officer.get('/requests')).body;
    expect(items.map((request) => request.station.name)).toEqual(['Hendaye S3', 'Hendaye S2']);
    await page.reload();
    await see(page, 'Drop a file here');
  });

  test('a kept import is for its user alone, until the sign-out', async () => {
    await app.database.query(
      `UPDATE administrations SET by_correspondence = true, email = 'es@example.org' WHERE code = 'ES'`,
    );
    const { reference } = (await admin.post('/requests', { station })).body;
    await app.setClock('2027-01-25T09:00:00Z');
    const page = await browser.open(app, { as: admin, path: '/import/answers' });
    const comeBackAs = async ({ caller }: TestUser) => {
      const value = await app.get(SessionsRepository).open(caller.userId, null);
      await page.context().addCookies([{ name: 'bidasoa', value, url: app.url }]);
      await page.goto('/import/answers');
    };
    const answer = entryOf(station, { reference, status: 'agreed' });
    await choose(page, { 'answers.txt': form([answer], 'answers', 'ES') });
    await page.getByLabel('Day of receipt').fill('2027-01-20');
    await button(page, 'Record 1 response').click({ trial: true });

    await comeBackAs(await app.addUser({ language: 'en' }));
    await see(page, 'Drop a file here');
    await comeBackAs(admin);
    expect(await page.getByLabel('Day of receipt').inputValue()).toBe('2027-01-20');
    await press(page, 'Sign out');
    await page.waitForURL(/sign-in$/);
    await comeBackAs(admin);
    await see(page, 'Drop a file here');
  });

  test('selecting a site selects its drafts, and every one of them is screened', async () => {
    const operator = await app.addUser({ role: 'operator', operator: 'Adour' });
    const sites = Array.from({ length: 20 }, (_, at) =>
      site(`Mast ${at}`, { latitude: 43.37 + at / 1000, longitude: -1.75 }),
    );
    await operator.post('/imports?commit=true', Buffer.from(csv(...sites.flat())));
    const page = await browser.open(app, { as: admin, path: '/drafts' });
    await page.getByLabel('Select the site Mast 0', { exact: true }).check();
    await confirm(await openDialog(page, 'Lodge'));
    const { items } = (await operator.get('/drafts?status=lodged')).body;
    expect(items.map((draft) => draft.station.name)).toEqual([3, 2, 1].map((n) => `Mast 0 S${n}`));

    await page.getByText('Mast 0', { exact: true }).waitFor({ state: 'detached' });
    await page.getByLabel('Select all shown').check();
    await see(await openDialog(page, 'Lodge'), 'of 57. Stations not screened: 0.');
  });
});
