import type { Page, Request } from 'playwright-core';
import { until } from '../../support/until';

const unanswered = new WeakMap<Page, Set<Request>>();

/** Lets transitions end and two frames pass, then tells whether the page is complete. */
const IS_AT_REST = `Promise.all([
  document.fonts.ready,
  ...document.getAnimations().filter((a) => a instanceof CSSTransition).map((a) => a.finished.catch(() => {})),
])
  .then(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))))
  .then(() => document.querySelector('h1') !== null
    && !document.querySelector('[data-loading-state], [data-loading], [aria-busy=true]'))`;

export function followRequests(page: Page) {
  const requests = new Set<Request>();
  unanswered.set(page, requests);
  page.on('request', (request) => {
    // What the previous document asked for may never be heard of again.
    if (request.isNavigationRequest()) requests.clear();
    requests.add(request);
  });
  page.on('requestfinished', (request) => requests.delete(request));
  page.on('requestfailed', (request) => requests.delete(request));
}

/** Waits until the page has its heading, and nothing in it is loading or fading. */
export async function settle(page: Page) {
  const isQuiet = () => unanswered.get(page)!.size === 0;
  await until(async () => isQuiet() && (await page.evaluate(IS_AT_REST)) && isQuiet());
}
