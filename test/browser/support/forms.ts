import { readFileSync } from 'node:fs';
import type { Locator, Page } from 'playwright-core';

/** Types into the station form, field by field, under the API's names. */
export async function fillStation(page: Page, station: Record<string, string | number>) {
  for (const [name, value] of Object.entries(station)) {
    const field = page.locator(`[name=${name}]`);
    if (name === 'polarisation') await field.selectOption(String(value));
    else if (name !== 'country') await field.fill(String(value));
  }
}

export function button(scope: Page | Locator, name: string) {
  return scope.getByRole('button', { name, exact: true });
}

export function press(scope: Page | Locator, name: string) {
  return button(scope, name).click();
}

export function follow(scope: Page | Locator, name: string) {
  return scope.getByRole('link', { name, exact: true }).click();
}

/** Chooses files, given as their names and their texts. */
export function choose(scope: Page | Locator, files: Record<string, string>) {
  return scope.locator('[type=file]').setInputFiles(
    Object.entries(files).map(([name, text]) => ({
      name,
      mimeType: 'text/plain',
      buffer: Buffer.from(text),
    })),
  );
}

export async function download(trigger: Locator) {
  const [file] = await Promise.all([
    trigger.page().waitForEvent('download', { timeout: 180_000 }),
    trigger.click(),
  ]);
  return { name: file.suggestedFilename(), text: readFileSync(await file.path(), 'latin1') };
}

/** Waits for a text, whatever else stands beside it. */
export function see(scope: Page | Locator, text: string | RegExp) {
  return scope.getByText(text).first().waitFor();
}

export async function openDialog(scope: Page | Locator, name: string) {
  await press(scope, name);
  const dialog = ('page' in scope ? scope.page() : scope).getByRole('dialog');
  await dialog.waitFor();
  return dialog;
}

export async function confirm(dialog: Locator) {
  await dialog.locator('[type=submit]').click();
  await dialog.waitFor({ state: 'detached' });
}

/** Moves the sandbox's clock with the banner's control. */
export async function moveClock(page: Page, day: string) {
  await page.getByRole('banner').getByRole('button').last().click();
  const dialog = page.getByRole('dialog');
  await dialog.locator('[type=date]').fill(day);
  await confirm(dialog);
}
