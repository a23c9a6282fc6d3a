import { gzipSync } from 'node:zlib';
import type { Page } from 'playwright-core';
import { sampleStation } from '../stations/sample-station';
import { startApp, type TestApp } from '../support/app';
import type { TestUser } from '../support/users';
import { describeInBrowser } from './support/browser';
import { checkPage, settle } from './support/check-page';
import { button, confirm, fillStation, openDialog, see } from './support/forms';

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

  test.each(['/sign-in', '/'])(
    '%s loads under 250 kB of compressed script, and no map',
    async (path) => {
      const as = path === '/' ? await app.addUser({ language: 'fr' }) : undefined;
      const page = await browser.open(app, { as, path, locale: 'fr' });
      await settle(page);
      await page.waitForLoadState('networkidle');
      const loaded = await page.evaluate<string[]>(
        `performance.getEntriesByType('resource').map(({ name }) => name)`,
      );
      const scripts = loaded.filter((url) => url.endsWith('.js'));
      const sizes = await Promise.all(
        scripts.map(async (url) => gzipSync(await (await fetch(url)).text()).length),
      );
      const total = sizes.reduce((sum, size) => sum + size, 0);
      expect(total).toBeGreaterThan(50_000);
      expect(total).toBeLessThan(250_000);
      expect(loaded.filter((url) => /geojson|map|\/e[ns]-/.test(url))).toEqual([]);
    },
  );

  test('a hostile name is text in lists, headings and map labels, and days are those of Paris', async () => {
    const { reference } = await lodge(HOSTILE);
    await es.post(`/requests/${reference}/questions`, { text: HOSTILE });
    const page = await browser.open(app, {
      as: es,
      path: '/requests?q=onerror',
      timezoneId: 'America/Los_Angeles',
    });
    await see(rows(page), '14 Jan 2027');
    await page.locator('svg text', { hasText: HOSTILE }).waitFor();
    await page.getByRole('link', { name: HOSTILE }).click();
    await page.getByRole('heading', { name: HOSTILE }).waitFor();
    await see(page, '14 January 2027, 00:3');
    await page.getByRole('img', { name: `Map of ${HOSTILE} and the border` }).waitFor();
    expect(await page.title()).toBe(`${HOSTILE} · Bidasoa`);
    expect(await page.locator('main img').count()).toBe(0);
  });

  test('the register keeps its filters in the address, and answers many requests with a result for each', async () => {
    const [first] = [
      await lodge('Urrugne 1'),
      await lodge('Urrugne 2'),
      await lodge('Urrugne 3'),
      await lodge('Sare'),
    ];
    await fr.post(`/requests/${first.id}/withdrawal`, { reason: 'Not built' });
    const page = await browser.open(app, { as: es, path: '/requests' });
    await page.getByLabel('Search').fill('urrugne');
    await page.getByLabel('Order').selectOption('name');
    await see(page, '3 requests');
    await page.reload();
    await button(page, 'Awaiting response 2').waitFor();
    await rows(page).first().waitFor();
    expect(await rows(page).getByRole('link').allInnerTexts()).toEqual([
      'Urrugne 1',
      'Urrugne 2',
      'Urrugne 3',
    ]);

    await page.getByLabel('Select all that are listed').check();
    await checkPage(page, 'register');
    const dialog = await openDialog(page, 'Respond');
    await dialog.getByLabel('Agree with conditions').check();
    await dialog.getByRole('textbox').fill('Downtilt of 6°');
    await button(dialog, 'Send the response').click();
    await see(dialog, 'Done: 2. Not done: 1.');
    await see(dialog.getByRole('row', { name: /Urrugne 1/ }), 'closed since 14 January 2027');
    await checkPage(page, 'register-results');
    await button(dialog, 'Back to the register').click();
    await button(page, 'Agreed with conditions 2').click();
    await see(page, '2 requests');
    expect(page.url()).toContain('status=agreed-with-conditions');
  });

  test('the map pans and zooms from the keyboard', async () => {
    const page = await browser.open(app, {
      as: fr,
      path: `/requests/${(await lodge('Ainhoa')).id}`,
    });
    const map = page.getByRole('application');
    const scale = () => map.getByText(/^\d+ k?m$/).textContent();
    await map.getByText('Ainhoa').waitFor();
    await map.press('+');
    const [near, before] = [await scale(), await map.getByText('Ainhoa').boundingBox()];
    await map.press('ArrowRight');
    expect((await map.getByText('Ainhoa').boundingBox())!.x).toBeCloseTo(before!.x - 80, 0);
    await map.press('-');
    expect(await scale()).not.toBe(near);
  });

  test('the form marks each error, outlives a lost answer and an expired sign-in, and lodges once', async () => {
    const page = await browser.open(app, { as: fr, path: '/lodge' });
    await fillStation(page, {
      ...sampleStation,
      name: 'Biriatou',
      frequencyMhz: 2015,
      latitude: '43°61′',
    });
    await button(page, 'Lodge the request').click();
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
    await button(page, 'Lodge the request').click();
    await see(page, 'The server did not answer');
    expect(browser.takeFaults()).toEqual([expect.stringContaining('ERR_FAILED')]);

    const cookies = await page.context().cookies();
    await page.context().clearCookies();
    await button(page, 'Lodge the request').click();
    await page.waitForURL('**/sign-in?next=%2Flodge');
    await page.context().addCookies(cookies);
    await page.goto('/lodge');
    expect(await page.locator('[name=latitude]').inputValue()).toBe('43°20′');
    await button(page, 'Lodge the request').click();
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
    await page
      .locator('[type=file]')
      .setInputFiles({ name: 'étude.txt', mimeType: 'text/plain', buffer: Buffer.from('Study') });
    await page.getByLabel('Share with the operator').check();
    await button(page, 'Lodge the request').click();
    await page.getByRole('link', { name: earlier.reference }).waitFor();
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      button(page, 'étude.txt').click(),
    ]);
    expect(download.suggestedFilename()).toBe('étude.txt');
    expect((await named('Ascain'))[0].station).toEqual({ ...earlier.station, erpDbw: 21.5 });
  });

  test('an act that another officer got ahead of says why, and keeps its text', async () => {
    const { id } = await lodge('Itxassou');
    const page = await browser.open(app, { as: es, path: `/requests/${id}` });
    const dialog = await openDialog(page, 'Ask a question');
    await dialog.getByRole('textbox').fill('Which mast?');
    await see(dialog, 'Afterwards:');
    await fr.post(`/requests/${id}/withdrawal`, { reason: 'Not built' });
    await button(dialog, 'Send the question').click();
    await see(dialog, 'The request has been closed since 14 January 2027');
    expect(await dialog.getByRole('textbox').inputValue()).toBe('Which mast?');
    await button(dialog, 'Cancel').click();
    const comment = await openDialog(page, 'Comment');
    await comment.getByRole('textbox').fill('Noted');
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
    await page.goto('/batches');
    await see(page, 'Todavía no hay lotes');
    await checkPage(page, 'batches');
  });
});
