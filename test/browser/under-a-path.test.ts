import type { Page } from 'playwright-core';
import { enrol, PASSWORD, Visitor } from '../accounts/visitor';
import { pdfText } from '../evidence/pdf-text';
import { type Office, openOffice } from '../notices/office';
import { csv } from '../reading/files';
import { startProxy } from '../support/proxy';
import { describeInBrowser } from './support/browser';
import { button, choose, download, press, see } from './support/forms';
import { settle } from './support/settle';

const BASE = '/radio/bidasoa';
let proxy: Awaited<ReturnType<typeof startProxy>>;
let o: Office;
let reference: string;
let email: string;

beforeAll(async () => {
  proxy = await startProxy(BASE);
  o = await openOffice({ publicUrl: proxy.url });
  proxy.target = o.app.url;
  ({ reference } = await o.lodge());
  ({ email } = await enrol(o.app, o.frAdmin, { language: 'en' }));
});
afterAll(async () => {
  proxy.close();
  await o.close();
});
afterEach(() => {
  proxy.stripsBase = false;
  expect(proxy.strays.splice(0)).toEqual([]);
});

test('under a path, mails and calendars link to it', async () => {
  await o.deliver();
  expect(o.mailsTo(o.es).at(-1)!.text).toContain(`${proxy.url}/requests/${reference}`);
  const { url } = await o.act(o.es, '/me/calendar');
  const feed = (await (await fetch(url)).text()).replaceAll('\r\n ', '');
  expect(feed).toContain(`${proxy.url}/requests/${reference}`);
});

test("under a path, the cookie is kept from the host's other applications", async () => {
  const setting = jest.replaceProperty(o.app.settings, 'publicUrl', `https://example.org${BASE}`);
  const visitor = new Visitor(proxy.url);
  const { headers } = await visitor.signIn(email);
  const { status } = await visitor.get('/me');
  setting.restore();
  expect(headers.get('set-cookie')).toMatch(
    /^__Secure-bidasoa=.*; Path=\/radio\/bidasoa; .*Secure$/,
  );
  expect(status).toBe(200);
});

test('the server answers with its path and without, but not under a longer word', async () => {
  const statusOf = async (path: string) => (await fetch(o.app.url + path)).status;
  expect(await statusOf(`${BASE}/health/ready`)).toBe(200);
  expect(await statusOf('/health/ready')).toBe(200);
  expect(await statusOf(`${BASE}/api/v1/me`)).toBe(401);
  expect(await statusOf(`${BASE}api/v1/me`)).not.toBe(401);
});

describeInBrowser('the pages under a path', (browser) => {
  const open = (path: string, as?: Office['fr']) =>
    browser.open({ ...o.app, url: proxy.url }, { as, path: proxy.url + path });

  async function expectLinksUnderBase(page: Page) {
    await settle(page);
    const links = await page.evaluate<string[]>('[...document.links].map((link) => link.href)');
    const own = links.filter((link) => link.startsWith(new URL(proxy.url).origin));
    expect(own.filter((link) => !link.startsWith(`${proxy.url}/`))).toEqual([]);
  }

  test("an officer follows a mail's link, signs in, sees the map, imports and signs out", async () => {
    const page = await open(`/requests/${reference}`);
    await page.getByLabel('E-mail address').fill(email);
    await page.getByLabel('Password', { exact: true }).fill(PASSWORD);
    await press(page, 'Sign in');
    await page.locator('.leaflet-border-pane path').first().waitFor({ state: 'attached' });
    await expectLinksUnderBase(page);
    expect(page.url()).toBe(`${proxy.url}/requests/${reference}`);
    expect(await page.evaluate(`[...document.fonts].some((f) => f.status === 'loaded')`)).toBe(
      true,
    );
    expect((await download(button(page, 'ZIP'))).text).toMatch(/^PK/);

    await page.goto(`${proxy.url}/import`);
    await choose(page, { 'sites.csv': csv({ name: 'Urrugne' }) });
    await button(page, 'Lodge 1 request').waitFor();

    await press(page, 'Sign out');
    await page.waitForURL(`${proxy.url}/sign-in`);
    expect(await page.context().cookies()).toEqual([]);
  });

  test("the API's description is linked to, and tries its calls under the path", async () => {
    const page = await open('/settings/tokens', o.frAdmin);
    await expectLinksUnderBase(page);
    await page.locator('a[href$="/docs"]').click();
    await see(page, 'Coordination of UMTS base stations');
    expect(await page.locator('.servers select').inputValue()).toBe(BASE);
  });

  test("a certificate's address opens, behind a proxy that takes the path off too", async () => {
    proxy.stripsBase = true;
    await o.act(o.es, `/requests/${reference}/response`, { outcome: 'agreed' });
    const paper = pdfText((await o.fr.get(`/requests/${reference}/certificate`)).bytes);
    const [address] = /http:\S+?\/certificates\/[\w-]+\/\w{24}/.exec(paper.replace(/\s/g, ''))!;
    const page = await open(address.replace(proxy.url, ''));
    await see(page, 'Hendaye port');
    expect(page.url()).toBe(address);
  });

  test('somebody who comes straight to the server is led under the path', async () => {
    const page = await browser.open(o.app);
    await page.waitForURL(`${o.app.url}${BASE}/sign-in`);
  });
});
