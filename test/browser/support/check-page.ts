import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { AxeResults } from 'axe-core';
import type { Page } from 'playwright-core';
import { settle } from './settle';

export const WIDE = { width: 1366, height: 900 };
const NARROW = { width: 375, height: 740 };
const AXE = readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8');
const WCAG_22_AA = {
  runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'],
  resultTypes: ['violations'],
};
const DIALOG = `document.querySelector('[role=dialog]')`;

async function picture(page: Page, name: string) {
  const folder = process.env.SCREENSHOTS;
  if (!folder) return;
  const fullPage = await page.evaluate<boolean>(`!${DIALOG} && (scrollTo(0, 0), true)`);
  await page.screenshot({ path: join(folder, `${name}.png`), fullPage });
}

/** Of the open dialog, since nothing behind it can be reached, or else of the whole page. */
async function violationsIn(page: Page) {
  if (!(await page.evaluate(`'axe' in window`))) await page.evaluate(AXE);
  return page.evaluate<AxeResults['violations']>(
    `axe.run(${DIALOG} ?? document, ${JSON.stringify(WCAG_22_AA)}).then((all) => all.violations)`,
  );
}

/** Fails on an axe violation, or if the page or its dialog scrolls sideways at phone width. */
export async function checkPage(page: Page, name: string) {
  await settle(page);
  await picture(page, name);
  const found = (await violationsIn(page)).flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${name}: ${id}: ${html} ${failureSummary}`),
  );

  await page.setViewportSize(NARROW);
  await settle(page);
  await picture(page, `${name}-narrow`);
  const excess = await page.evaluate<number>(
    `Math.max(...[document.documentElement, ${DIALOG}].map((box) => box ? box.scrollWidth - box.clientWidth : 0))`,
  );
  if (excess > 0) found.push(`${name}: ${excess} px too wide on a phone`);
  await page.setViewportSize(WIDE);
  expect(found).toEqual([]);
}
