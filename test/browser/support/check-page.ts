import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import type { Page } from 'playwright-core';

export const WIDE = { width: 1366, height: 900 };
const NARROW = { width: 375, height: 740 };
const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** Waits until the page has its heading, and nothing in it is loading or fading. */
export async function settle(page: Page) {
  await page.locator('h1').waitFor();
  await page
    .locator('[data-loading-state], [data-loading], [aria-busy=true]')
    .first()
    .waitFor({ state: 'detached' });
  await page.evaluate(`Promise.all([
    document.fonts.ready,
    ...document.getAnimations().filter((a) => a instanceof CSSTransition).map((a) => a.finished.catch(() => {})),
  ]).then(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))))`);
}

async function picture(page: Page, name: string) {
  const folder = process.env.SCREENSHOTS;
  if (!folder) return;
  // Parts that show no spinner, such as a map's outline, may still be on their way.
  await page.waitForTimeout(500);
  const fullPage = (await page.getByRole('dialog').count()) === 0;
  if (fullPage) await page.evaluate('scrollTo(0, 0)');
  await page.screenshot({ path: join(folder, `${name}.png`), fullPage });
}

/** Fails on an axe violation, or if the page scrolls sideways at phone width. */
export async function checkPage(page: Page, name: string) {
  await settle(page);
  await picture(page, name);
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .withTags(WCAG_22_AA)
    .analyze();
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${name}: ${id}: ${html} ${failureSummary}`),
  );

  const size = page.viewportSize()!;
  await page.setViewportSize(NARROW);
  await settle(page);
  await picture(page, `${name}-narrow`);
  const width = await page.evaluate<number>('document.documentElement.scrollWidth');
  if (width > NARROW.width) found.push(`${name}: ${width} px wide on a phone`);
  await page.setViewportSize(size);
  expect(found).toEqual([]);
}
