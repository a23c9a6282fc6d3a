import { csvOf, loadList } from '../own-stations/lists';
import { lodge, LODGING_DAY } from '../requests/desk';
import { startApp, type TestApp } from '../support/app';
import { describeInBrowser } from './support/browser';
import { checkPage } from './support/check-page';
import { follow, press, see } from './support/forms';

const irun = { latitude: 43.3378, longitude: -1.7888, frequencyMhz: 2127.6 };

describeInBrowser('one’s own stations', (browser) => {
  let app: TestApp;
  beforeAll(async () => {
    app = await startApp({ now: LODGING_DAY });
  });
  afterAll(() => app.close());

  test('an officer replaces the list, sorts by what is concerned and reads a request’s neighbours', async () => {
    const fr = await app.addUser();
    const es = await app.addUser({ administration: 'ES', language: 'en' });
    const near = await lodge(fr);
    await lodge(fr, { station: { name: 'Perpignan', latitude: 42.6986, longitude: 2.8956 } });
    const page = await browser.open(app, { as: es, path: `/requests/${near.reference}` });
    await see(page, 'Other stations may be concerned.');

    await loadList(es, [{ ...irun, name: 'Old' }]);
    await follow(page, 'Load a list');
    const rows = [3, 40].map((codeGroup, at) => ({
      ...irun,
      name: `<b>Irún S${at + 1}`,
      azimuthDeg: 120 * at,
      codeGroup,
    }));
    const buffer = csvOf([...rows, { ...irun, name: 'GSM', frequencyMhz: 935 }]);
    await page
      .locator('input[type=file]')
      .setInputFiles({ name: 'own.csv', mimeType: 'text/csv', buffer });
    await press(page, 'Leave out the row with errors');
    await press(page, 'Load 2 stations');
    await see(page, 'This replaces the whole of the present list: 1 station');
    await press(page, 'Replace the list');
    await follow(page, 'See the list');
    await see(page, '<b>Irún S2');
    await checkPage(page, 'own-stations');

    await follow(page, 'Register');
    await page.getByLabel('Order', { exact: true }).selectOption('Most stations concerned');
    const first = page.locator('tbody tr').first();
    await first.getByRole('cell', { name: '2', exact: true }).waitFor();
    await first.getByRole('link').click();
    await see(page, '2 stations, on 1 site, are on an overlapping carrier within 60 km.');
    await see(page, '1 has the same code group.');
    await page.getByTitle(/^<b>Irún · 3\.6/).waitFor();
    await checkPage(page, 'concerned');
  });
});
