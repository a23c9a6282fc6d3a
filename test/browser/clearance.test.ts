import type { Page } from 'playwright-core';
import { openStage, type Stage } from '../evidence/stage';
import type { TestUser } from '../support/users';
import { describeInBrowser } from './support/browser';
import { checkPage } from './support/check-page';
import { button, choose, confirm, download, follow, openDialog, press, see } from './support/forms';
import { settle } from './support/settle';

describeInBrowser('the pages go by clearance', (browser) => {
  let s: Stage;
  let fr: TestUser;
  let operator: TestUser;
  beforeEach(async () => {
    s = await openStage();
    fr = await s.app.addUser({ language: 'en' });
    operator = await s.app.addUser({ role: 'operator', operator: 'Adour Mobile', language: 'fr' });
  });
  afterEach(() => s.app.close());

  const ADOUR = { operator: 'Adour Mobile' };
  const read = async (reference: string) => (await fr.get(`/requests/${reference}`)).body;
  const region = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
  const openCheck = async (reference: string, locale: string) => {
    const [{ code }] = (await fr.get(`/requests/${reference}/certificates`)).body.items;
    return browser.open(s.app, { path: `/certificates/${reference}/${code}`, locale });
  };

  test('a reminder that never left holds the station on every page, until its dispatch is recorded', async () => {
    await s.setSpainAbsent(true);
    const reference = await s.lodge({ name: 'Sare' }, { ...ADOUR, occurredOn: '2027-01-14' });
    await s.on('2027-02-14');
    const page = await browser.open(s.app, { as: fr, path: `/requests/${reference}` });
    const dialog = await openDialog(page, 'Send the reminder');
    await see(dialog, 'SETSI will not be told');
    await confirm(dialog);
    await see(page, 'As things stand, silence will not clear this station');
    await see(region(page, 'History'), 'Letter not dispatched');

    await s.on('2027-03-25');
    const theirs = await browser.open(s.app, { as: operator });
    await see(region(theirs, 'En suspens'), 'n’a pas été expédiée');
    expect(await region(theirs, 'Peuvent émettre').count()).toBe(0);
    await checkPage(theirs, 'held-operator');
    const check = await openCheck(reference, 'fr');
    await see(check.getByRole('alert'), 'la station ne doit pas émettre');
    await checkPage(check, 'held-check');
    const french = await browser.open(s.app, {
      as: await s.app.addUser({ language: 'fr' }),
      path: `/requests/${reference}`,
    });
    await see(french.getByRole('alert'), 'la station ne doit pas émettre');
    await checkPage(french, 'held-request');
    expect(await french.getByText(/peut (émettre|être mise en service)/i).count()).toBe(0);

    await page.goto('/');
    await region(page, 'Held').getByRole('link', { name: 'Record the dispatch' }).click();
    expect((await download(button(dialog, 'Print the letter'))).text).toMatch(/^%PDF/);
    await dialog.getByLabel('How it left').selectOption('by courier');
    await choose(dialog, { 'receipt.txt': 'Receipt' });
    await see(dialog, 'receipt.txt');
    await see(dialog, 'by 24 April 2027');
    await checkPage(page, 'dispatch');
    await confirm(dialog);
    await see(region(page, 'History'), 'Dispatched on 25 March 2027, by courier.');
    await see(region(page, 'History'), 'receipt.txt');
    expect(await read(reference)).toMatchObject({ status: 'reminded', holds: [] });
  });

  test('a record is corrected from what it says, and striking it out holds the station until it is confirmed', async () => {
    await s.setSpainAbsent(true);
    const reference = await s.lodge({ name: 'Sare' }, { occurredOn: '2027-01-14' });
    await s.on('2027-04-01');
    await s.act(fr, reference, 'reminder', { occurredOn: '2027-02-14' });
    const refusal = {
      outcome: 'refused',
      text: 'Interferencai',
      onBehalfOf: 'ES',
      occurredOn: '2027-03-01',
    };
    await s.act(fr, reference, 'response', refusal);
    const page = await browser.open(s.app, { as: fr, path: `/requests/${reference}` });
    const dialog = page.getByRole('dialog');
    const strike = (text: string) =>
      region(page, 'History')
        .getByRole('listitem')
        .filter({ hasText: text })
        .getByRole('button', { name: 'Strike out' })
        .click();

    await strike('Interferencai');
    await see(dialog, 'Afterwards: Held');
    await checkPage(page, 'strike-out');
    await press(dialog, 'Correct');
    expect(await dialog.getByLabel('Day of the act').inputValue()).toBe('2027-03-01');
    expect(await dialog.getByLabel('Reason for the refusal').inputValue()).toBe('Interferencai');
    await dialog.getByLabel('Reason for the refusal').fill('Interferencia');
    await dialog.getByLabel('What was wrong').fill('A typo');
    await see(dialog, 'Afterwards: Refused');
    await checkPage(page, 'correction');
    await confirm(dialog);
    await see(page, 'Corrected by no.');
    expect((await read(reference)).outcome).toMatchObject({
      on: '2027-03-01',
      text: 'Interferencia',
    });

    await strike('Interferencia');
    await dialog.getByLabel('Reason').fill('It was about another station');
    await confirm(dialog);
    await follow(page.getByRole('alert'), 'Confirm the deemed agreement');
    await dialog.getByLabel('Reason').fill('Checked with Madrid');
    await checkPage(page, 'confirmation');
    await confirm(dialog);
    await page.getByText('May go on air', { exact: true }).waitFor();
    expect((await read(reference)).clearance).toBe('cleared');
  });

  test('a response names its station, and one given by mistake is undone by both sides', async () => {
    const reference = await s.lodge({ name: 'Sare' }, ADOUR);
    const es = await s.app.addUser({ administration: 'ES', language: 'en' });
    const spain = await browser.open(s.app, { as: es, path: `/requests/${reference}` });
    const response = await openDialog(spain, 'Respond');
    await see(response, 'Sare');
    await see(response, reference);
    await response.getByLabel('Agree', { exact: true }).check();
    await confirm(response);

    const propose = async () => {
      const dialog = await openDialog(spain, 'Propose a rectification');
      await dialog.getByLabel('Refuse').check();
      await dialog.getByLabel('Reason for the refusal').fill('Over the limit at Bera');
      await dialog.getByLabel('Why it should change').fill('We answered the wrong request');
      await confirm(dialog);
    };
    await propose();
    await confirm(await openDialog(spain, 'Retract the rectification'));
    await propose();
    const france = await browser.open(s.app, { as: fr, path: `/requests/${reference}` });
    await confirm(await openDialog(france, 'Decline the rectification'));
    await spain.reload();
    await propose();
    expect((await read(reference)).clearance).toBe('cleared');

    await france.goto('/');
    await region(france, 'Rectifications awaiting your decision')
      .getByRole('link', { name: 'Decide' })
      .click();
    await see(france, 'We answered the wrong request');
    await checkPage(france, 'rectification-pending');
    const consent = await openDialog(france, 'Consent to the rectification');
    await see(consent, 'proposed that the outcome become: Refused');
    await checkPage(france, 'rectification');
    await confirm(consent);
    await see(france, 'Both Administrations rectified that outcome');
    const { clearance, rectifications } = await read(reference);
    expect(clearance).toBe('not-cleared');
    expect(rectifications.map(({ status }) => status)).toEqual([
      'retracted',
      'declined',
      'accepted',
    ]);
    const theirs = await browser.open(s.app, { as: operator });
    await see(region(theirs, 'Un résultat antérieur ne vaut plus'), 'ont rectifié le résultat');
  });

  test('a rectification is recorded for a side by correspondence, and the public check gives its conditions', async () => {
    await s.setSpainAbsent(true);
    const reference = await s.lodge({ name: 'Sare', erpDbw: 21.5 });
    await s.act(fr, reference, 'response', { outcome: 'refused', text: 'No', onBehalfOf: 'ES' });
    const page = await browser.open(s.app, { as: fr, path: `/requests/${reference}` });
    const dialog = await openDialog(page, 'Record a letter');
    await dialog.getByLabel('Day of the act').fill('2027-01-14');
    await dialog.getByLabel('What the letter does').selectOption('Proposal to rectify');
    await dialog.getByLabel('Agree with conditions').check();
    await dialog.getByRole('textbox', { name: 'Conditions' }).fill('Downtilt of 6°');
    await dialog.getByLabel('Why it should change').fill('New measurements');
    await confirm(dialog);
    await press(page, 'Consent to the rectification');
    await see(dialog, 'SETSI will not be told');
    await confirm(dialog);

    const { code } = (await fr.get(`/requests/${reference}/certificates`)).body.items.at(-1);
    const check = await browser.open(s.app, { path: `/certificates/${reference}/${code}` });
    await see(check, 'May go on air under conditions');
    await see(check, 'Downtilt of 6°');
    await see(check, /21\.5\sdBW/);
  });

  test('a superseded agreement never looks like one in force', async () => {
    const earlier = await s.lodge({ name: 'Sare A' });
    await s.act(s.es, earlier, 'response', { outcome: 'agreed' });
    const later = await s.lodge({ name: 'Sare B' }, { replaces: earlier });
    await s.act(s.es, later, 'response', { outcome: 'agreed' });
    const page = await browser.open(s.app, { as: fr, path: '/requests' });
    await see(page.getByRole('row', { name: /Sare B/ }), 'Agreed');
    expect(await page.getByRole('row', { name: /Sare A/ }).innerText()).toMatch(
      /^(?!.*Agreed).*Superseded/s,
    );
    await page
      .getByRole('application')
      .getByRole('button', { name: 'No longer in force: 1' })
      .waitFor();
    await follow(page, 'Sare A');
    await see(page, 'Not cleared');
    await settle(page);
    expect(await page.getByText(/may go on air/i).count()).toBe(0);
    await see(await openCheck(earlier, 'en'), 'Not cleared');
  });
});
