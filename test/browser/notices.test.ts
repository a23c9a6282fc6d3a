import { enrol } from '../accounts/visitor';
import { MAILBOXES, type Office, openOffice } from '../notices/office';
import { describeInBrowser } from './support/browser';
import { checkPage } from './support/check-page';
import { press, see } from './support/forms';

describeInBrowser('the notice pages', (browser) => {
  const NAME = '<img src=x onerror=alert(1)>';
  let o: Office;
  let reference: string;

  beforeAll(async () => {
    // The webhook added by the last test is never called: no job runs after it.
    o = await openOffice({ webhookHosts: ['hooks.example.test'] });
    const [first, second] = [await o.lodge({ name: NAME }), await o.lodge()];
    reference = second.reference;
    await o.act(o.fr, `${first.path}/extensions`, { days: 10, reason: 'The mast is late.' });
    await o.dayPasses('2027-02-06');
    await o.moveTo('2027-02-14');
    await o.act(o.fr, `${second.path}/reminder`);
    o.smtp.refusals.set(MAILBOXES.ES, 550).set(o.es.caller.email, 451);
    await o.deliver();
    await o.dayPasses('2027-03-15');
  });
  afterAll(() => o.close());

  test('the inbox counts what is unread, and opening a request reads its notices', async () => {
    const page = await browser.open(o.app, { as: o.esAdmin, path: '/inbox' });
    await page.getByRole('link', { name: 'Inbox 6 unread' }).waitFor();
    await see(page, NAME);
    await checkPage(page, 'inbox');

    await page.getByRole('link', { name: 'Reminder issued' }).click();
    await page.getByRole('link', { name: 'Inbox 3 unread' }).waitFor();
    expect(page.url()).toContain(`/requests/${reference}`);
    const mails = page.getByRole('region', { name: 'Mails' });
    await see(mails, 'Failed');

    await page.goBack();
    await page.getByRole('button', { name: 'Mark all as read' }).click();
    await page.getByRole('link', { name: 'Inbox', exact: true }).waitFor();
    await page.getByLabel('Unread only').click();
    await see(page, 'You have read everything');
  });

  test('a user chooses the digest and subscribes to a calendar', async () => {
    const page = await browser.open(o.app, { as: o.fr, path: '/settings/notices' });
    await page.getByLabel('récapitulatif quotidien').click();
    await page.getByRole('button', { name: 'Créer mon adresse' }).click();
    await see(page, 'calendar.ics?token=');
    await see(page, 'Enregistré');
    await checkPage(page, 'notice-settings');
    expect((await o.fr.get('/me/notices')).body).toMatchObject({
      digest: true,
      calendarFeedSince: expect.any(String),
    });
  });

  test('whoever forgot a password gets a link by mail, chooses another and is signed in', async () => {
    const { email } = await enrol(o.app, o.frAdmin, { language: 'fr' });
    const page = await browser.open(o.app, { path: '/forgot-password', locale: 'fr' });
    await page.getByLabel('Adresse électronique').fill(email);
    await checkPage(page, 'forgot-password');
    await page.keyboard.press('Enter');
    await see(page.getByRole('status'), email);
    await o.deliver();
    await page.goto(/\S+\/reset-password#\S+/.exec(o.mailsTo(email).at(-1).text)![0]);
    await page.getByLabel('Nouveau mot de passe').fill('un héron sur la baie');
    await page.keyboard.press('Enter');
    await see(page, 'Ce qui vous attend');
  });

  test('an admin learns of failures at home, sends them again, and adds a webhook', async () => {
    const page = await browser.open(o.app, { as: o.esAdmin });
    await page.getByRole('link', { name: 'See what failed' }).click();
    await page.getByText(MAILBOXES.ES).first().waitFor();
    await checkPage(page, 'failures');
    await press(page, 'Send all again');
    await see(page, '4 deliveries are being tried again.');

    await page.getByRole('link', { name: 'Webhooks' }).click();
    await page.getByRole('button', { name: 'Add a webhook' }).click();
    const dialog = page.getByRole('dialog');
    await dialog.getByLabel('Address').fill('https://other.example.test/');
    await page.keyboard.press('Enter');
    await see(dialog, 'other.example.test is not on the server’s host list');
    await dialog.getByLabel('Address').fill('https://hooks.example.test/bidasoa');
    await page.keyboard.press('Enter');
    await see(dialog, /^whsec_/);
    await dialog.getByRole('button', { name: 'Done' }).click();
    await see(page, 'https://hooks.example.test/bidasoa');
    await checkPage(page, 'webhooks');
  });
});
