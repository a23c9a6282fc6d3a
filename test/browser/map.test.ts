import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Page } from 'playwright-core';
import { lodge, LODGING_DAY, ok } from '../requests/desk';
import { startApp, type TestApp } from '../support/app';
import { until } from '../support/until';
import type { TestUser } from '../support/users';
import { describeInBrowser } from './support/browser';
import { checkPage } from './support/check-page';
import { press, see } from './support/forms';
import { settle } from './support/settle';

const SARE = { latitude: 43.3125, longitude: -1.58 };
const TILE =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"><path d="M0 0H1V1H0" fill="tan"/></svg>';

const mapOf = (page: Page) => page.getByRole('application');
const marker = (page: Page, name: string | RegExp) => mapOf(page).getByRole('button', { name });
const scaleOf = (page: Page) =>
  mapOf(page)
    .getByText(/^\d+ k?m$/)
    .textContent();

/** Whether some point of the border's line is drawn inside the map's frame. */
const SHOWS_BORDER = `(() => {
  const line = document.querySelector('.leaflet-border-pane path');
  const { left, right, top, bottom } = line.closest('[role=application]').getBoundingClientRect();
  const length = line.getTotalLength();
  return Array.from({ length: 100 }, (_, step) =>
    line.getPointAtLength((length * step) / 100).matrixTransform(line.getScreenCTM()),
  ).some(({ x, y }) => x > left && x < right && y > top && y < bottom);
})()`;

describeInBrowser('the map', (browser) => {
  let app: TestApp;
  let fr: TestUser;
  let inland;
  beforeAll(async () => {
    app = await startApp({ now: LODGING_DAY });
    fr = await app.addUser({ language: 'en' });
    const { es } = await app.addCast();
    const agreed = async (rest = {}) => {
      const station = { ...SARE, name: 'Sare' };
      const request = await lodge(fr, { station, operator: 'Adour Mobile', ...rest });
      return ok(await es.post(`${request.path}/response`, { outcome: 'agreed' }));
    };
    await agreed({ replaces: (await agreed()).reference });
    await lodge(fr, { station: { ...SARE, name: 'Nive 7' }, operator: 'Nive Télécom' });
    await lodge(fr, { station: { name: 'Ainhoa', latitude: 43.307, longitude: -1.499 } });
    inland = await lodge(fr, { station: { name: 'Muret', latitude: 43.46, longitude: 1.33 } });
  });
  afterAll(() => app.close());

  test('a cluster opens by keyboard down to each operator on a mast, and Back finds the same view', async () => {
    const page = await browser.open(app, { as: fr, path: '/requests' });
    await settle(page);
    await marker(page, '3 sites · Awaiting response: 2 · No longer in force: 1 · Agreed: 1').press(
      'Enter',
    );
    const mast = marker(page, /^2 sites/);
    await mast.waitFor();
    await page.keyboard.press('+');
    await marker(page, /^2 sites.*Azimuths: 120°/).waitFor();
    await checkPage(page, 'map-sites');
    const scale = await scaleOf(page);

    await mast.press('Enter');
    await press(page.getByRole('dialog'), 'Nive 7 · Nive Télécom');
    await page.getByRole('heading', { name: 'Nive 7' }).waitFor();
    await page.goBack();
    await mast.click();
    expect(await scaleOf(page)).toBe(scale);

    await press(page.getByRole('dialog'), 'Sare · Adour Mobile');
    await page.waitForURL(/site=FR_/);
    const sare = marker(page, /^Sare · Adour Mobile · No longer in force: 1 · Agreed: 1/);
    await sare.locator('.tabler-icon-replace').waitFor();
  });

  test('a station far inland is shown with the border, and the keys move the map', async () => {
    const page = await browser.open(app, { as: fr, path: '/requests?q=Muret' });
    await settle(page);
    expect(await page.evaluate(SHOWS_BORDER)).toBe(true);
    const [first, before] = [await scaleOf(page), await marker(page, 'Muret').boundingBox()];
    await mapOf(page).press('ArrowRight');
    await until(async () => (await marker(page, 'Muret').boundingBox())!.x === before!.x - 80);
    await mapOf(page).press('-');
    await until(async () => (await scaleOf(page)) !== first);
    await press(page, 'Back to the first view');
    expect(await scaleOf(page)).toBe(first);
    await marker(page, 'Muret').click();
    await page.waitForURL(`**/${inland.reference}`);
  });

  test('one finger on the map scrolls the page', async () => {
    const viewport = { width: 375, height: 600 };
    const page = await browser.open(app, {
      as: fr,
      path: inland.path,
      viewport,
      hasTouch: true,
      isMobile: true,
    });
    await settle(page);
    await mapOf(page).scrollIntoViewIfNeeded();
    const top = async () => (await mapOf(page).boundingBox())!.y;
    const before = await top();
    const screen = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) =>
      screen.send('Input.dispatchTouchEvent', { type, touchPoints });
    await touch('touchStart', { x: 100, y: before + 100 });
    for (const down of [130, 160, 190]) await touch('touchMove', { x: 100, y: before + down });
    await touch('touchEnd');
    await until(async () => (await top()) > before + 50);
  });

  test('a named tile server is credited, learns no page, and is not missed when it fails', async () => {
    const calls: IncomingMessage[] = [];
    let isUp = true;
    const tiles = createServer((request, response) => {
      calls.push(request);
      response
        .writeHead(isUp ? 200 : 404, { 'content-type': 'image/svg+xml' })
        .end(isUp ? TILE : '');
    }).listen(0, '127.0.0.1');
    await once(tiles, 'listening');
    const origin = `http://127.0.0.1:${(tiles.address() as AddressInfo).port}`;
    const tiled = await startApp({
      databaseUrl: app.databaseUrl,
      tileUrl: `${origin}/{z}/{x}/{y}.svg`,
      tileAttribution: '© <b>Our</b> tiles',
    });
    try {
      const policyOf = async ({ url }) => (await fetch(url)).headers.get('content-security-policy');
      expect(await policyOf(app)).toContain("img-src 'self' data:;");
      expect(await policyOf(tiled)).toContain(`img-src 'self' data: ${origin};`);

      const page = await browser.open(tiled, { as: fr, path: '/requests?q=Muret' });
      await page.locator('.leaflet-tile-loaded').first().waitFor();
      await see(page, '© OpenStreetMap contributors, ODbL 1.0 · Base map: © <b>Our</b> tiles');
      expect(calls[0].url).toMatch(/^\/\d+\/\d+\/\d+\.svg$/);
      expect(calls[0].headers.referer).toBe(`${tiled.url}/`);

      isUp = false;
      await page.reload();
      await settle(page);
      expect(await page.locator('.leaflet-tile-loaded').count()).toBe(0);
      expect(await page.evaluate(SHOWS_BORDER)).toBe(true);
      await marker(page, 'Muret').waitFor();
      await page.context().close();
      expect(
        browser.takeFaults().filter((fault) => !fault.startsWith(`Asked another host: ${origin}/`)),
      ).toEqual([]);
    } finally {
      await tiled.close();
      tiles.close().closeAllConnections();
    }
  });
});
