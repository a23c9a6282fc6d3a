import type { Locator, Page } from 'playwright-core';
import { sampleStation } from '../stations/sample-station';
import { startApp, type TestApp } from '../support/app';
import { describeInBrowser } from './support/browser';
import { checkPage } from './support/check-page';
import { follow, openDialog, press, see } from './support/forms';

async function send(dialog: Locator) {
  await dialog.locator('[type=submit]').click();
  await press(dialog, 'Done');
}

/** Ticks the one site that the register lists under these filters, and gives the bar of acts. */
async function selectSite(page: Page, filters: string) {
  await page.goto(`/requests?${filters}`);
  await page.locator('tbody').getByRole('checkbox').first().check();
  return page.getByRole('group', { name: /^Acts on/ });
}

describeInBrowser('the life of a site', (browser) => {
  let app: TestApp;
  beforeAll(async () => {
    app = await startApp({ now: '2027-01-14T09:00:00Z' });
  });
  afterAll(() => app.close());

  test('leaves a register that can be read as it stood before each step', async () => {
    const french = await app.addUser({ language: 'en' });
    const spanish = await app.addUser({ administration: 'ES', language: 'en' });
    const owner = await app.addUser({ role: 'operator', operator: 'Adour Mobile', language: 'en' });
    for (const [index, azimuthDeg] of [0, 120, 240].entries()) {
      const station = { ...sampleStation, name: `Hendaye S${index + 1}`, azimuthDeg };
      await french.post('/requests', { station, operator: 'Adour Mobile' });
    }
    const fr = await browser.open(app, { as: french });
    const es = await browser.open(app, { as: spanish });
    const operator = await browser.open(app, { as: owner });
    const on = (day: string) => app.setClock(`${day}T09:00:00Z`);

    async function respond(outcome: string, text?: string) {
      const dialog = await openDialog(await selectSite(es, 'status=awaiting-response'), 'Respond');
      await dialog.locator(`[value=${outcome}]`).click();
      if (text) await dialog.getByRole('textbox').fill(text);
      await send(dialog);
    }

    async function reportAndConfirm(kind: 'On air' | 'Off air', day: string) {
      const bar = await selectSite(operator, 'clearance=cleared,cleared-with-conditions');
      const dialog = await openDialog(bar, 'Report on air or off air');
      await dialog.getByRole('radio', { name: kind }).check();
      await dialog.getByLabel('Day').fill(day);
      await press(dialog, 'Send 3 reports');
      await see(dialog, 'Sent, and waiting for your Administration.');
      await fr.goto('/');
      await fr.getByRole('button', { name: /^Confirm · Hendaye/ }).click();
      await press(fr, 'Confirm 3 reports');
      await press(fr, 'Done');
    }

    await on('2027-02-01');
    await respond('agreed');

    await on('2027-03-03');
    await reportAndConfirm('On air', '2027-03-01');

    await on('2027-04-01');
    const mend = await openDialog(await selectSite(fr, ''), 'Mend a value');
    await mend.getByLabel('Characteristic to change').selectOption('erpDbw');
    await mend.locator('[name=erpDbw]').fill('24');
    await see(mend, '3 new requests will be lodged');
    await send(mend);
    await on('2027-04-10');
    await respond('agreed-with-conditions', 'Keep the tilt.');

    // The old transmitters are on air under an agreement that has been superseded.
    await fr.goto('/assignments');
    await see(fr, '3 stations are on air without clearance.');
    await checkPage(fr, 'assignments');
    const bar = await selectSite(fr, '');
    await press(bar, 'Record end of service');
    await fr.getByLabel('Day of the end of service').fill('2027-04-10');
    await see(fr, 'Also end, for good, the 3 requests that are not superseded');
    await see(fr, 'This acts on 3 requests.');
    await send(fr.getByRole('dialog'));
    await reportAndConfirm('On air', '2027-04-10');

    await on('2027-06-02');
    await reportAndConfirm('Off air', '2027-06-01');

    await es.goto('/');
    await follow(es.getByRole('navigation'), 'Assignments');
    await see(es, 'No agreement in force matches');
    async function asItStood(day: string, heading: string) {
      await es.getByLabel('As it stood on').fill(day);
      await see(es, heading);
      if (heading.startsWith('0')) return see(es, 'No agreement in force matches');
      return es.getByRole('row', { name: /Hendaye S1/ }).innerText();
    }

    await asItStood('2027-01-31', '0 assignments in force on 31 January 2027');
    expect(await asItStood('2027-02-28', '3 assignments in force on 28 February 2027')).toMatch(
      /FR-2027-000001.*Agreed.*Not yet on air/s,
    );
    expect(await asItStood('2027-04-09', '3 assignments in force on 9 April 2027')).toMatch(
      /FR-2027-000001.*Agreed.*On air.*Since 1 March 2027/s,
    );
    expect(await asItStood('2027-05-31', '3 assignments in force on 31 May 2027')).toMatch(
      /FR-2027-00000[4-6].*Keep the tilt.*On air.*Since 10 April 2027.*FR-2027-000001/s,
    );
    await asItStood('2027-06-01', '0 assignments in force on 1 June 2027');
  });
});
