import type { Browser, BrowserContext, BrowserContextOptions, Page } from 'playwright-core';
import { SessionsRepository } from '../../../src/modules/accounts/storage/sessions.repository';
import type { TestApp } from '../../support/app';
import type { TestUser } from '../../support/users';
import { chromiumPath, launchChromium } from './chromium';
import { WIDE } from './check-page';
import { followRequests } from './settle';

export interface OpenOptions extends BrowserContextOptions {
  /** Signed in as this user, in the user's own language; signed out when left out. */
  as?: TestUser;
  path?: string;
  /** Another origin on loopback that the browser is meant to visit. */
  alsoVisits?: string;
}

export interface TestBrowser {
  /** A page with its own cookies and storage, closed at the end of the test. */
  open(app: TestApp, options?: OpenOptions): Promise<Page>;
  /** The faults seen so far, for a test that causes one on purpose. They no longer fail it. */
  takeFaults(): string[];
}

/** Chromium logs every refusal by the API, which pages are expected to handle. */
const REFUSAL = /^Failed to load resource: the server responded with a status of 4/;

function watch(context: BrowserContext, origins: unknown[], faults: string[]) {
  // A breach of the Content-Security-Policy is a console error too.
  context.on('console', (message) => {
    if (message.type() === 'error' && !REFUSAL.test(message.text())) faults.push(message.text());
  });
  context.on('weberror', (fault) => faults.push(String(fault.error().stack)));
  context.on('dialog', (dialog) => {
    faults.push(`A script opened a dialog: ${dialog.message()}`);
    void dialog.dismiss();
  });
  context.on('request', (request) => {
    const url = new URL(request.url());
    if (url.protocol !== 'data:' && !origins.includes(url.origin))
      faults.push(`Asked another host: ${url}`);
  });
}

/** Tests that share one Chromium. They are reported as skipped on a machine that has none. */
export function describeInBrowser(name: string, define: (browser: TestBrowser) => void) {
  (chromiumPath ? describe : describe.skip)(name, () => {
    let chromium: Browser;
    const faults: string[] = [];

    beforeAll(async () => {
      chromium = await launchChromium();
    });
    afterEach(async () => {
      const seen = faults.slice();
      await Promise.all(chromium.contexts().map((context) => context.close()));
      faults.length = 0;
      expect(seen).toEqual([]);
    });
    afterAll(() => chromium?.close());

    define({
      takeFaults: () => faults.splice(0),
      async open(app, { as: user, path = '/', alsoVisits, ...options } = {}) {
        const context = await chromium.newContext({
          baseURL: app.url,
          viewport: WIDE,
          locale: user?.caller.language ?? 'en',
          reducedMotion: 'reduce',
          ...options,
        });
        context.setDefaultTimeout(30_000);
        watch(context, [new URL(app.url).origin, alsoVisits], faults);
        if (user) {
          const value = await app.get(SessionsRepository).open(user.caller.userId, null);
          await context.addCookies([{ name: 'bidasoa', value, url: app.url }]);
        }
        const page = await context.newPage();
        followRequests(page);
        await page.goto(path, { waitUntil: 'commit' });
        return page;
      },
    });
  });
}
