import { describeInBrowser } from '../browser/support/browser';
import { checkPage } from '../browser/support/check-page';
import { MAILBOXES, type Office, openOffice } from './office';

describeInBrowser('the notice pages', (browser) => {
  const NAME = '<img src=x onerror=alert(1)>';
  let o: Office;
  let reference: string;

  beforeAll(async () => {
    // The webhook added here is never called: no job runs after it.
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
    await page.getByRole('link', { name: 'Inbox 7 unread' }).waitFor();
    await page.getByText(NAME).first().waitFor();
    await checkPage(page, 'inbox');

    await page.getByRole('link', { name: 'Reminder sent' }).click();
    await page.getByRole('link', { name: 'Inbox 3 unread' }).waitFor();
    expect(page.url()).toContain(`/requests/${reference}`);
    const mails = page.getByRole('region', { name: 'Mails' });
    await mails.getByText('Failed').first().waitFor();
    if (process.env.SCREENSHOTS) await checkPage(page, 'request-mails');

    await page.goBack();
    await page.getByRole('button', { name: 'Mark all as read' }).click();
    await page.getByRole('link', { name: 'Inbox', exact: true }).waitFor();
    await page.getByLabel('Unread only').click();
    await page.getByText('You have read everything').waitFor();
  });

  test('a user chooses the digest and subscribes to a calendar', async () => {
    const page = await browser.open(o.app, { as: o.fr, path: '/settings/notices' });
    await page.getByLabel('récapitulatif quotidien').click();
    await page.getByRole('button', { name: 'Créer mon adresse' }).click();
    await page.getByText('calendar.ics?token=').waitFor();
    await page.getByText('Enregistré').waitFor();
    await checkPage(page, 'notice-settings');
    expect((await o.fr.get('/me/notices')).body).toMatchObject({
      digest: true,
      calendarFeedSince: expect.any(String),
    });
  });

  test('an admin learns of failures at home, sends them again, and adds a webhook', async () => {
    const page = await browser.open(o.app, { as: o.esAdmin });
    await page.getByRole('link', { name: 'See what failed' }).click();
    await page.getByText(MAILBOXES.ES).first().waitFor();
    await checkPage(page, 'failures');
    await page.getByRole('button', { name: 'Send all again' }).click();
    await page.getByText('4 deliveries are being tried again.').waitFor();

    await page.getByRole('link', { name: 'Webhooks' }).click();
    await page.getByRole('button', { name: 'Add a webhook' }).click();
    const dialog = page.getByRole('dialog');
    await dialog.getByLabel('Address').fill('https://other.example.test/');
    await page.keyboard.press('Enter');
    await dialog.getByText('other.example.test is not on the server’s host list').waitFor();
    await dialog.getByLabel('Address').fill('https://hooks.example.test/bidasoa');
    await page.keyboard.press('Enter');
    await dialog.getByText(/^whsec_/).waitFor();
    await dialog.getByRole('button', { name: 'I have copied it' }).click();
    await page.getByText('https://hooks.example.test/bidasoa').waitFor();
    await checkPage(page, 'webhooks');
  });
});
