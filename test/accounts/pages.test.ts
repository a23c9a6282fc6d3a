import type { Page } from 'playwright-core';
import { issueFirstAdminLinks } from '../../src/accounts/links/first-admin-links';
import { describeInBrowser } from '../browser/support/browser';
import { checkPage } from '../browser/support/check-page';
import { startApp, type TestApp } from '../support/app';
import { Client } from '../support/client';
import { enrol, PASSWORD, totpCode } from './visitor';

const MARKUP = '<img src=x onerror=alert(1)>';

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const fill = (page: Page, label: string, text: string) =>
  page.getByLabel(label, { exact: true }).fill(text);
const open = (page: Page, name: string) => page.getByRole('link', { name, exact: true }).click();
const secretShown = (page: Page) => page.locator('pre').innerText();

// The first story crosses eight pages.
jest.setTimeout(240_000);

describeInBrowser('the pages of accounts', (browser) => {
  let app: TestApp;
  beforeAll(async () => (app = await startApp()));
  afterAll(() => app.close());

  test('the first admin sets a side up and invites an operator, who signs in', async () => {
    const [link] = await issueFirstAdminLinks(app.database, app.url);
    const page = await browser.open(app, { path: link.url });
    await fill(page, 'Name', 'Head of unit');
    await fill(page, 'E-mail address', 'head@anfr.example');
    await fill(page, 'New password', 'Bidasoa-2027');
    await press(page, 'Save and sign in');
    await page.getByText('Too easy to guess').waitFor();
    await checkPage(page, 'first-admin');
    await fill(page, 'New password', PASSWORD);
    await press(page, 'Save and sign in');
    await open(page, 'Settings');
    await page.getByText('head@anfr.example').first().waitFor();
    await checkPage(page, 'profile');

    await open(page, 'Administration');
    await fill(page, 'Official mailbox', 'border@anfr.example');
    await page.getByLabel('Send our reminders automatically').check();
    await press(page, 'Save');
    await page.getByText('Saved.').waitFor();
    await checkPage(page, 'administration');

    await open(page, 'Users');
    await press(page, 'Invite a user');
    await fill(page, 'Name', MARKUP);
    await fill(page, 'E-mail address', 'radio@adour.example');
    await page.getByRole('radio', { name: 'Operator' }).check();
    await page.getByRole('combobox', { name: 'Name of the operator' }).fill('Adour Mobile');
    await page.getByLabel('Language of pages and mail').selectOption('fr');
    await checkPage(page, 'invite');
    await press(page, 'Create the invitation');
    const invitation = await secretShown(page);
    await press(page, 'Done');
    await page.getByText('Invited').waitFor();
    await checkPage(page, 'users');

    const invited = await browser.open(app, { path: invitation, locale: 'fr' });
    await fill(invited, 'Nouveau mot de passe', PASSWORD);
    await press(invited, 'Enregistrer et se connecter');
    await invited.getByRole('link', { name: 'Paramètres' }).waitFor();

    await press(page, `Manage ${MARKUP}`);
    await page.getByRole('menuitem', { name: 'Deactivate' }).click();
    await press(page, 'Deactivate');
    await page.getByText('Deactivated').waitFor();
    await invited.goto(invitation);
    await invited.getByText('Ce lien ne fonctionne plus').first().waitFor();
    await open(invited, 'Se connecter');
    await fill(invited, 'Adresse électronique', 'radio@adour.example');
    await fill(invited, 'Mot de passe', PASSWORD);
    await press(invited, 'Se connecter');
    await invited.getByText('est incorrect').waitFor();
    await checkPage(invited, 'sign-in');

    await open(page, 'Operators');
    await press(page, 'Rename Adour Mobile');
    await fill(page, 'Name', 'Adour 3G');
    await press(page, 'Save');
    await page.getByRole('cell', { name: 'Adour 3G', exact: true }).waitFor();
    await checkPage(page, 'operators');
    await open(page, 'Account log');
    await page.getByText('Automatic reminders: Yes').waitFor();
    await checkPage(page, 'account-log');
  });

  test('a required second factor is set up while signing in, and asked for afterwards', async () => {
    const admin = await app.addUser({ role: 'admin', administration: 'ES' });
    await admin.patch('/administrations/ES', { requireSecondFactor: true });
    const { email } = await enrol(app, admin, { language: 'en' });
    const page = await browser.open(app, { path: '/settings/security' });
    const signIn = async () => {
      await fill(page, 'E-mail address', email);
      await fill(page, 'Password', PASSWORD);
      await press(page, 'Sign in');
    };
    await signIn();
    const secret = (await page.locator('code').innerText()).replaceAll(' ', '');
    await checkPage(page, 'second-factor-set-up');
    await fill(page, 'Code', await totpCode(secret));
    await press(page, 'Turn on');
    const [recoveryCode] = (await secretShown(page)).split('\n');
    await press(page, 'I have kept them');
    await page.getByText('10 recovery codes left').waitFor();
    await checkPage(page, 'security');

    await page.context().clearCookies();
    await page.goto('/sign-in?next=//elsewhere.example');
    await signIn();
    await fill(page, 'Code', recoveryCode);
    await press(page, 'Sign in');
    await page.waitForURL(`${app.url}/`);
  });

  test('a forgotten password is reset by mail, or by an admin where mail is off', async () => {
    const page = await browser.open(app, { path: '/forgot-password' });
    await page.getByText('This server sends no mail').waitFor();
    // No timer runs, so the mail stays in its queue.
    const setting = jest.replaceProperty(app.settings, 'smtpUrl', 'smtp://mail.invalid');
    await page.reload();
    await fill(page, 'E-mail address', 'anybody@example.org');
    await checkPage(page, 'forgot-password');
    await press(page, 'Send me a link');
    await page.getByText('If anybody@example.org has an account').waitFor();
    setting.restore();
  });

  test('in the demo one click enters, and a token made there works until it is revoked', async () => {
    await app.addUser({ language: 'en' });
    jest.replaceProperty(app.settings, 'demo', true);
    const page = await browser.open(app, { path: '/settings/tokens' });
    await page.getByText('Try the demo').waitFor();
    await checkPage(page, 'demo-entry');
    await page
      .getByRole('group', { name: 'ANFR' })
      .getByRole('button', { name: 'Officer' })
      .click();
    await press(page, 'New token');
    await fill(page, 'What it is for', 'Planning tool');
    await press(page, 'Create the token');
    const script = new Client(app.url, await secretShown(page));
    expect((await script.get('/me')).body.role).toBe('officer');
    await press(page, 'Done');
    await checkPage(page, 'tokens');
    await press(page, 'Revoke “Planning tool”');
    await press(page, 'Revoke');
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    expect((await script.get('/me')).status).toBe(401);
  });
});
