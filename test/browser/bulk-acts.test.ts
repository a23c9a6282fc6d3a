import type { Page } from 'playwright-core';
import { SCREENING_JOB } from '../../src/modules/screening/screening.job';
import { openStage, type Stage } from '../evidence/stage';
import type { TestUser } from '../support/users';
import { describeInBrowser } from './support/browser';
import { checkPage } from './support/check-page';
import { button, choose, confirm, download, openDialog, press, see } from './support/forms';
import { settle } from './support/settle';

describeInBrowser('an act binds only what its dialog showed', (browser) => {
  let s: Stage;
  let fr: TestUser;
  let es: TestUser;
  beforeEach(async () => {
    s = await openStage();
    fr = await s.app.addUser({ language: 'en' });
    es = await s.app.addUser({ administration: 'ES', language: 'en' });
  });
  afterEach(() => s.app.close());

  const read = async (reference: string) => (await fr.get(`/requests/${reference}`)).body;
  const count = async (query: string) => (await fr.get(`/requests/counts?${query}`)).body.total;
  const propose = (reference: string, until: string) =>
    s.act(es, reference, 'extensions', { until, reason: 'Measurements' });
  const swap = async (reference: string, until: string) => {
    await s.act(es, reference, `extensions/${(await read(reference)).extensions[0].id}/retract`);
    await propose(reference, until);
  };
  const bar = (page: Page) => page.getByRole('group', { name: 'Acts on several requests' });
  const onAll = async (page: Page, act: string) => {
    await page.getByLabel('Select all that are listed').check();
    return openDialog(bar(page), act);
  };
  const rareOnAll = async (page: Page, act: string) => {
    await page.getByLabel('Select all that are listed').check();
    await press(bar(page), 'Other acts');
    await page.getByRole('menuitem', { name: act, exact: true }).click();
  };
  /** As when the officer comes back to the tab, once what the page has read is stale. */
  const refetch = async (page: Page) => {
    await page.clock.setFixedTime(Date.now() + 60_000);
    const answered = page.waitForResponse((response) =>
      /\/(sites|requests\/FR)/.test(response.url()),
    );
    await page.evaluate(`dispatchEvent(new Event('visibilitychange'))`);
    await answered;
    await settle(page);
  };

  test('a consent to many shows each date, and leaves out a proposal that was swapped meanwhile', async () => {
    const [april, december] = [await s.lodge({ name: 'Sare' }), await s.lodge({ name: 'Ainhoa' })];
    await s.lodge({ name: 'Ascain' });
    await propose(april, '2027-04-20');
    await propose(december, '2027-12-31');
    const page = await browser.open(s.app, { as: fr, path: '/requests' });
    const dialog = await onAll(page, 'Consent to the extension');
    await see(dialog.locator('details', { hasText: '20 April 2027' }), `Sare · ${april}`);
    await see(dialog.locator('details', { hasText: '31 December 2027' }), `Ainhoa · ${december}`);
    await see(dialog, 'It skips 1 request.');
    await checkPage(page, 'bulk-consent');

    await swap(april, '2028-06-30');
    await refetch(page);
    await press(dialog, 'Consent');
    await see(dialog, 'Done: 1. Not done: 2.');
    await see(dialog.locator('details', { hasText: 'Sare' }), 'has changed since you read it');
    expect((await read(april)).deadline.lastDay).toBe('2027-02-13');
    expect((await read(december)).deadline.lastDay).toBe('2027-12-31');
    await press(dialog, 'Review the one that changed');
    await see(dialog, 'The last day becomes 30 June 2028');
  });

  test('a single consent is refused once its proposal is swapped, even if the page has read it again', async () => {
    const reference = await s.lodge({ name: 'Sare' });
    await propose(reference, '2027-04-20');
    const page = await browser.open(s.app, { as: fr, path: `/requests/${reference}` });
    const dialog = await openDialog(page, 'Consent to the extension');
    await see(dialog, 'Afterwards:');
    await swap(reference, '2027-12-31');
    await refetch(page);
    await press(dialog, 'Consent');
    await see(dialog, 'This request has changed since you opened it');
    await see(dialog, 'to 31 December 2027');
    await checkPage(page, 'changed');
    expect((await read(reference)).deadline.lastDay).toBe('2027-02-13');

    await dialog.getByLabel('I have read the new state').check();
    await confirm(dialog);
    expect((await read(reference)).deadline.lastDay).toBe('2027-12-31');
  });

  test('a batch’s buttons keep to the filters, and say how many exceed the limits', async () => {
    const batch = await s.lodgeBatch(11);
    await s.app.runJob(SCREENING_JOB);
    await s.app.database.query(
      `UPDATE screenings m SET margin_db = CASE WHEN r.reference <= 'FR-2027-000005' THEN 9 ELSE -14 END
         FROM requests r WHERE r.id = m.request_id`,
    );
    const page = await browser.open(s.app, { as: es, path: `/requests?batch=${batch}` });
    const whole = bar(page);
    const dialog = await openDialog(whole, 'Respond');
    await dialog.getByLabel('Agree', { exact: true }).check();
    await see(dialog, 'This acts on 11 requests.');
    await see(dialog, /6 requests · Over the limits of Annex 1.*−14\sdB/);
    await checkPage(page, 'bulk-over');
    await press(dialog, 'Cancel');

    await press(page, 'Filters');
    await page.getByLabel('Annex 1 margin').selectOption('Within the limits');
    await see(whole, 'All that the filters match: 5 requests');
    await press(whole, 'Respond');
    await dialog.getByLabel('Agree', { exact: true }).check();
    await see(dialog, 'None exceeds the limits');
    await press(dialog, 'Send the response');
    await see(dialog, 'Done: 5. Not done: 0.');
    expect([await count('status=agreed'), await count('status=agreed&marginMax=0')]).toEqual([
      5, 0,
    ]);
  });

  test('an agreement to the harmless says when they have grown, and spares one that a colleague takes out', async () => {
    const batch = await s.lodgeBatch(3);
    const mark = (number: number, triage: string) =>
      es.post('/bulk/handling', { requests: [`FR-2027-00000${number}`], triage });
    await es.post('/bulk/handling', { batch, triage: 'harmless' });
    await mark(3, 'to-study');
    const page = await browser.open(s.app, { as: es, path: `/batches/${batch}?triage=harmless` });
    await see(bar(page), '2 requests');
    await mark(3, 'harmless');
    const dialog = await openDialog(bar(page), 'Respond');
    await dialog.getByLabel('Agree', { exact: true }).check();
    await see(dialog, 'The list showed 2, but 3 match now.');
    await see(dialog, 'This acts on 3 requests.');
    await mark(1, 'to-study');
    await press(dialog, 'Send the response');
    await see(dialog, 'Done: 2. Not done: 1.');
    await see(dialog, 'It has left this list');
    expect((await read('FR-2027-000001')).status).toBe('awaiting-response');
  });

  test('a batch of more than a thousand goes in several calls, each with its versions', async () => {
    const batch = await s.lodgeBatch(1001);
    const page = await browser.open(s.app, { as: es, path: `/requests?batch=${batch}&map=hidden` });
    const sent: number[][] = [];
    page.on('request', (request) => {
      if (!request.url().endsWith('/bulk/response')) return;
      const { requests, ifVersions } = request.postDataJSON();
      sent.push([requests.length, Object.keys(ifVersions).length]);
    });
    const dialog = await openDialog(bar(page), 'Respond');
    await dialog.getByLabel('Agree', { exact: true }).check();
    await see(dialog, '1001 requests · Not yet screened');
    await press(dialog, 'Send the response');
    await see(dialog, 'Done: 1001. Not done: 0.');
    expect(sent).toEqual([
      [1000, 1000],
      [1, 1],
    ]);
  });

  test('one letter for 540 requests is printed and recorded as dispatched from Home, in French', async () => {
    await s.setSpainAbsent(true);
    const batch = await s.lodgeBatch(540);
    await s.on('2027-01-18');
    const page = await browser.open(s.app, { as: await s.app.addUser({ language: 'fr' }) });
    const letters = page.getByRole('region', { name: 'Lettres à expédier' });
    await see(letters, '540 demandes');
    await checkPage(page, 'home-letters');
    expect((await download(button(letters, 'Imprimer la lettre'))).text).toMatch(/^%PDF/);
    await letters.getByRole('button', { name: 'Enregistrer l’expédition' }).click();
    const dialog = page.getByRole('dialog');
    await choose(dialog, { 'récépissé.txt': 'Receipt' });
    await see(dialog, 'récépissé.txt');
    await see(dialog, 'au moins jusqu’au 17 février 2027');
    await checkPage(page, 'bulk-dispatch');
    await press(dialog, 'Enregistrer');
    await see(dialog, /Effectué\s: 540\./);
    await letters.waitFor({ state: 'detached' });
    expect(await count(`batch=${batch}&hold=not-dispatched`)).toBe(0);
  });

  test('a selection is dispatched, corrected, confirmed and rectified', async () => {
    await s.setSpainAbsent(true);
    const references = [
      await s.lodge({ name: 'Sare' }),
      await s.lodge({ name: 'Ainhoa', azimuthDeg: 10 }),
    ];
    const page = await browser.open(s.app, { as: fr, path: '/requests?map=hidden' });
    const dialog = page.getByRole('dialog');
    const send = async (name: string) => {
      await press(dialog, name);
      await see(dialog, 'Done: 2. Not done: 0.');
      await press(dialog, 'Done');
      await settle(page);
    };
    await onAll(page, 'Record the dispatch');
    await send('Record');

    await s.on('2027-02-20');
    for (const reference of references)
      await s.act(fr, reference, 'reminder', { occurredOn: '2027-02-20' });
    await s.on('2027-03-19');
    await page.reload();
    await rareOnAll(page, 'Correct');
    expect(await dialog.getByLabel('Record to correct').inputValue()).toBe('send-reminder');
    await dialog.getByLabel('Day of the act').fill('2027-02-14');
    await dialog.getByLabel('What was wrong').fill('It left on the 14th');
    await see(dialog, /2 requests · Response due by 16 March 2027\. Held/);
    await checkPage(page, 'bulk-correction');
    await send('Record the correction');

    await page.getByLabel('Clearance').selectOption('Held');
    await settle(page);
    await page.getByLabel('Select all that are listed').check();
    await checkPage(page, 'register-held');
    await onAll(page, 'Record entry into service');
    await dialog.getByLabel('Day of entry into service').fill('2027-03-19');
    await see(dialog, 'This acts on no request.');
    await dialog.getByLabel('Include the 2 stations that are not cleared').check();
    await see(dialog, 'This acts on 2 requests.');
    await press(dialog, 'Cancel');
    await onAll(page, 'Confirm the deemed agreement');
    expect(await dialog.getByText('Whose act is it?').count()).toBe(0);
    await dialog.getByLabel('Reason').fill('The receipt says so');
    await send('Confirm');
    await see(page, 'No request matches');
    expect(await count('clearance=cleared')).toBe(2);

    await press(page, 'Clear the filters');
    await rareOnAll(page, 'Correct');
    await dialog.getByLabel('Day of the act').fill('2027-02-15');
    await see(dialog, 'A new deemed agreement will take its place.');
    await press(dialog, 'Cancel');

    await rareOnAll(page, 'Propose a rectification');
    await dialog.getByLabel('Agree with conditions').check();
    await dialog.getByRole('textbox', { name: 'Conditions' }).fill('Downtilt of 6°');
    await dialog.getByLabel('Why it should change').fill('Agreed at the meeting');
    await send('Record the letter to post');
    await onAll(page, 'Record a letter: Consent to rectify');
    await dialog.getByLabel('Day of the act').fill('2027-03-19');
    await see(dialog, 'Downtilt of 6°');
    await send('Record');
    expect(await count('clearance=cleared-with-conditions')).toBe(2);
  });
});
