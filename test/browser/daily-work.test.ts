import type { Page } from 'playwright-core';
import { sampleStation } from '../stations/sample-station';
import { startApp, type TestApp } from '../support/app';
import type { TestUser } from '../support/users';
import { describeInBrowser } from './support/browser';
import { checkPage } from './support/check-page';
import {
  button,
  choose,
  confirm,
  download,
  fillStation,
  follow,
  openDialog,
  press,
  see,
} from './support/forms';
import { settle } from './support/settle';

const HOSTILE = '<img src=x onerror=alert(1)> $t(common.no) {{x}}';

describeInBrowser('daily work in the pages', (browser) => {
  let app: TestApp;
  let fr: TestUser;
  let es: TestUser;
  beforeAll(async () => {
    // Half past midnight in Paris: still the 13th in UTC.
    app = await startApp({ now: '2027-01-13T23:30:00Z' });
    fr = await app.addUser({ language: 'en' });
    es = await app.addUser({ administration: 'ES', language: 'en' });
  });
  afterAll(() => app.close());

  const lodge = async (name: string) =>
    (await fr.post('/requests', { station: { ...sampleStation, name } })).body;
  const named = async (q: string) => (await fr.get(`/requests?q=${q}`)).body.items;
  const rows = (page: Page) => page.locator('tbody tr');

  test('the first page loads under 250 kB of compressed script, and no map, signed in or not', async () => {
    const page = await browser.open(app, { as: await app.addUser({ language: 'fr' }) });
    const expectLight = async (heading: string) => {
      await page.getByRole('heading', { name: heading }).waitFor();
      await settle(page);
      const loaded = await page.evaluate<{ name: string; encodedBodySize: number }[]>(
        `performance.getEntriesByType('resource').map((entry) => entry.toJSON())`,
      );
      const scripts = loaded.filter(({ name }) => name.endsWith('.js'));
      const total = scripts.reduce((sum, script) => sum + script.encodedBodySize, 0);
      expect(total).toBeGreaterThan(50_000);
      expect(total).toBeLessThan(250_000);
      expect(loaded.filter(({ name }) => /geojson|\/map-|\/e[ns]-/.test(name))).toEqual([]);
    };
    await expectLight('Ce qui vous attend');
    await press(page, 'Se déconnecter');
    await expectLight('Se connecter');
  });

  test('a hostile name is text in lists, headings and map labels, and days are those of Paris', async () => {
    const { reference } = await lodge(HOSTILE);
    await es.post(`/requests/${reference}/questions`, { text: HOSTILE });
    const page = await browser.open(app, {
      as: es,
      path: '/requests?q=onerror',
      timezoneId: 'America/Los_Angeles',
    });
    await see(rows(page), '14 Jan 2027');
    await page.getByRole('application').getByRole('button', { name: HOSTILE }).waitFor();
    await page.getByRole('link', { name: HOSTILE }).click();
    await page.getByRole('heading', { name: HOSTILE }).waitFor();
    await see(page, '14 January 2027, 00:3');
    await page.getByRole('application', { name: `Map of ${HOSTILE} and the border` }).waitFor();
    expect(await page.title()).toBe(`${HOSTILE} · Bidasoa`);
    expect(await page.locator('main img').count()).toBe(0);
  });

  test('the form marks each error, outlives a lost answer and an expired sign-in, and lodges once', async () => {
    const page = await browser.open(app, { as: fr, path: '/lodge' });
    await fillStation(page, {
      ...sampleStation,
      name: 'Biriatou',
      frequencyMhz: 2015,
      latitude: '43°61′',
    });
    await press(page, 'Lodge the request');
    await see(page.locator('[data-field=frequencyMhz]'), 'Section 3 of the agreement');
    await see(page.locator('[data-field=latitude]'), 'Give decimal degrees');
    await page.locator('[name=latitude]:focus').waitFor();
    await checkPage(page, 'lodge-errors');
    await fillStation(page, { frequencyMhz: 2127.6, latitude: '43°20′' });

    await page.route(
      '**/api/v1/requests',
      async (route) => route.fetch().then(() => route.abort()),
      { times: 1 },
    );
    await press(page, 'Lodge the request');
    await see(page, 'The server did not answer');
    expect(browser.takeFaults()).toEqual([expect.stringContaining('ERR_FAILED')]);

    // Not sooner, or one of the form's own checks could be the call that finds the sign-in expired.
    const cookies = await page.context().cookies();
    const expire = async (route) => {
      await page.context().clearCookies();
      const headers = { ...route.request().headers(), cookie: '' };
      await route.fulfill({ response: await route.fetch({ headers }) });
    };
    await page.route('**/api/v1/requests', expire, { times: 1 });
    await press(page, 'Lodge the request');
    await page.waitForURL('**/sign-in?next=%2Flodge');
    await page.context().addCookies(cookies);
    await page.goto('/lodge');
    expect(await page.locator('[name=latitude]').inputValue()).toBe('43°20′');
    await press(page, 'Lodge the request');
    await page.getByRole('heading', { name: 'Biriatou' }).waitFor();
    expect(await named('Biriatou')).toHaveLength(1);
  });

  test('a replacement starts from the earlier request, carries a file, and links back', async () => {
    const earlier = await lodge('Ascain');
    await es.post(`/requests/${earlier.id}/response`, { outcome: 'refused', text: 'Too strong' });
    const page = await browser.open(app, { as: fr, path: '/lodge' });
    const dialog = await openDialog(page, 'Start from an earlier request');
    await dialog.getByRole('link', { name: `Replace: ${earlier.reference}` }).click();
    await see(page, `This request replaces ${earlier.reference}`);
    await fillStation(page, { erpDbw: '21,5' });
    await choose(page, { 'étude.txt': 'Study' });
    await page.getByLabel('Share with the operator').check();
    await press(page, 'Lodge the request');
    await page.getByRole('link', { name: earlier.reference }).waitFor();
    expect(await download(button(page, 'étude.txt'))).toEqual({ name: 'étude.txt', text: 'Study' });
    expect((await named('Ascain'))[0].station).toEqual({ ...earlier.station, erpDbw: 21.5 });
  });

  test('an act that another officer got ahead of says why, and keeps its text', async () => {
    const { id } = await lodge('Itxassou');
    const page = await browser.open(app, { as: es, path: `/requests/${id}` });
    const dialog = await openDialog(page, 'Ask a question');
    await dialog.getByRole('textbox').fill('Which mast?');
    await see(dialog, 'Afterwards:');
    await fr.post(`/requests/${id}/withdrawal`, { reason: 'Not built' });
    await press(dialog, 'Send the question');
    await see(dialog, 'This request has changed since you opened it');
    await see(dialog, 'The request has been closed since 14 January 2027');
    expect(await dialog.getByRole('textbox').inputValue()).toBe('Which mast?');
    await press(dialog, 'Cancel');
    const comment = await openDialog(page, 'Comment');
    await comment.getByRole('textbox').fill('Noted');
    const eleven = Array.from({ length: 11 }, (_, index) => [`${index + 1}.txt`, 'Page']);
    await choose(comment, Object.fromEntries(eleven));
    await see(comment, 'Not attached: 11.txt');
    await see(comment, '10.txt');
    await confirm(comment);
    await see(page.getByRole('region', { name: 'History' }), 'Noted');
  });

  test('an address that leads nowhere says so, and the language can be changed', async () => {
    const page = await browser.open(app, {
      as: await app.addUser({ language: 'en' }),
      path: '/requests/FR-2027-999999',
    });
    await see(page, 'Page not found');
    await page.getByLabel('Language').selectOption('es');
    await see(page, 'Página no encontrada');
    expect(await page.locator('html').getAttribute('lang')).toBe('es');
    await checkPage(page, 'not-found');
    await follow(page, 'Registro');
    await follow(page, 'Lotes');
    await see(page, 'Todavía no hay lotes');
    await checkPage(page, 'batches');
  });
});
