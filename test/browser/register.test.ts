import type { Page } from 'playwright-core';
import { openStage, type Stage } from '../evidence/stage';
import type { TestUser } from '../support/users';
import { describeInBrowser } from './support/browser';
import { checkPage } from './support/check-page';
import { button, openDialog, press, see } from './support/forms';

describeInBrowser('the register', (browser) => {
  let s: Stage;
  let fr: TestUser;
  let es: TestUser;
  beforeAll(async () => {
    s = await openStage();
    fr = await s.app.addUser({ language: 'en' });
    es = await s.app.addUser({ administration: 'ES', language: 'en' });
  });
  afterAll(() => s.app.close());

  const rows = (page: Page) => page.locator('main tbody tr');
  const lastDaysOf = async (batch: string) =>
    (await fr.get(`/requests?batch=${batch}&sort=name`)).body.items.map(
      ({ deadline }) => deadline.lastDay,
    );

  test('keeps its filters in the address, and answers many requests with a result for each', async () => {
    const first = await s.lodge({ name: 'Urrugne 1' });
    for (const name of ['Urrugne 2', 'Urrugne 3', 'Sare']) await s.lodge({ name });
    await s.act(fr, first, 'withdrawal', { reason: 'Not built' });
    const page = await browser.open(s.app, { as: es, path: '/requests?dueBefore=2027-03-02' });
    await see(page.getByRole('search'), '2 March 2027');
    await press(page, 'Clear the filters');
    await page.getByLabel('Search').fill('urrugne');
    await page.getByLabel('Order', { exact: true }).selectOption('name');
    await page.waitForURL(/q=urrugne.*sort=name|sort=name.*q=urrugne/);
    await page.reload();
    await button(page, 'Awaiting response 2').waitFor();
    await rows(page).first().waitFor();
    expect(await rows(page).getByRole('link').allInnerTexts()).toEqual([
      'Urrugne 1',
      'Urrugne 2',
      'Urrugne 3',
    ]);

    await page.getByLabel('Select all that are listed').check();
    await checkPage(page, 'register');
    const dialog = await openDialog(page, 'Respond');
    await dialog.getByLabel('Agree with conditions').check();
    await dialog.getByRole('textbox').fill('Downtilt of 6°');
    await see(dialog, 'It skips 1 request.');
    await press(dialog, 'Send the response');
    await see(dialog, 'Done: 2. Not done: 1.');
    await see(dialog.locator('details', { hasText: 'Urrugne 1' }), 'closed since 14 January 2027');
    await checkPage(page, 'register-results');
    await press(dialog, 'Done');
    await press(page, 'Agreed with conditions 2');
    await see(page, '2 requests');
    expect(page.url()).toContain('status=agreed-with-conditions');
  });

  test('extends a selection, reminds a whole batch, and records a letter that came in time for all of it', async () => {
    await s.setSpainAbsent(true);
    const batch = await s.lodgeBatch(3);
    await s.on('2027-02-14');
    const page = await browser.open(s.app, { as: fr, path: `/requests?batch=${batch}&sort=name` });
    const whole = page.getByRole('group', { name: 'Acts on several requests' });
    const dialog = page.getByRole('dialog');
    const send = async (name: string, summary: string) => {
      await press(dialog, name);
      await see(dialog, summary);
      await press(dialog, 'Done');
    };

    await rows(page).nth(1).getByRole('checkbox').check();
    await rows(page).nth(2).getByRole('checkbox').check();
    await press(whole, 'Propose an extension');
    await dialog.getByLabel('New last day').fill('2027-02-10');
    await see(dialog, 'The new last day must be 14 February 2027 or later');
    await dialog.getByLabel('Or a number of days').fill('10');
    await dialog.getByLabel('Reason').fill('Measurements');
    await see(dialog, '23 February 2027');
    await checkPage(page, 'bulk-extension');
    await send('Record the letter to post', 'Done: 2. Not done: 0.');

    await press(whole, 'Record a letter: Consent to extend');
    await dialog.getByLabel('Day of the act').fill('2027-02-14');
    await send('Record', 'Done: 2. Not done: 1.');
    expect(await lastDaysOf(batch)).toEqual(['2027-02-23', '2027-02-23', '2027-02-13']);

    await s.on('2027-02-24');
    await page.reload();
    await press(whole, 'Send the reminder');
    await see(dialog, 'by 26 March 2027');
    await send('Record the letter to post', 'Done: 3. Not done: 0.');
    expect(await lastDaysOf(batch)).toEqual(['2027-03-26', '2027-03-26', '2027-03-26']);

    await s.on('2027-03-29');
    await page.reload();
    await press(whole, 'Record a letter: Response');
    await dialog.getByLabel('Day of the act').fill('2027-03-26');
    await dialog.getByLabel('Refuse').check();
    await dialog.getByLabel('Reason for the refusal').fill('Interferencia');
    await see(dialog, '3 requests · The deemed agreement will be set aside');
    await send('Record', 'Done: 3. Not done: 0.');
    await see(page, 'None: every request is closed.');
    expect((await fr.get(`/requests?batch=${batch}&status=refused`)).body.items).toHaveLength(3);
  });
});
