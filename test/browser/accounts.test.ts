import type { Page } from 'playwright-core';
import { LinksService } from '../../src/modules/accounts/links/links.service';
import { enrol, PASSWORD, totpCode } from '../accounts/visitor';
import { startApp, type TestApp } from '../support/app';
import { Client } from '../support/client';
import { describeInBrowser } from './support/browser';
import { checkPage } from './support/check-page';
import { follow, press, see } from './support/forms';

const MARKUP = '<img src=x onerror=alert(1)>';

const fill = (page: Page, label: string, text: string) =>
  page.getByLabel(label, { exact: true }).fill(text);
const secretShown = (page: Page) => page.locator('pre').innerText();

describeInBrowser('the pages of accounts', (browser) => {
  let app: TestApp;
  beforeAll(async () => (app = await startApp()));
  afterAll(() => app.close());

  test('the first admin sets a side up and invites an operator, who signs in', async () => {
    const [link] = await app.get(LinksService).issueForFirstAdmins();
    const page = await browser.open(app, { path: link.url });
    await fill(page, 'Name', 'Head of unit');
    await fill(page, 'E-mail address', 'head@anfr.example');
    await fill(page, 'New password', 'Bidasoa-2027');
    await press(page, 'Save and sign in');
    await see(page, 'Too easy to guess');
    await checkPage(page, 'first-admin');
    const asked: string[] = [];
    page.on('request', (request) => asked.push(request.url()));
    await fill(page, 'New password', PASSWORD);
    await press(page, 'Save and sign in');
    await see(page, 'Invite your colleagues');
    // Read again, the used link would show as dead on the way in.
    expect(asked.filter((url) => url.endsWith('/inspection'))).toEqual([]);
    await follow(page, 'Settings');
    await see(page, 'head@anfr.example');
    await checkPage(page, 'profile');

    await follow(page, 'Administration');
    await fill(page, 'Official mailbox', 'border@anfr.example');
    await page.getByLabel('Send our reminders automatically').check();
    await press(page, 'Save');
    await see(page, 'Saved.');
    await checkPage(page, 'administration');

    await follow(page, 'Users');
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
    await see(page, 'Invited');
    await checkPage(page, 'users');

    const invited = await browser.open(app, { path: invitation, locale: 'fr' });
    await fill(invited, 'Nouveau mot de passe', PASSWORD);
    await press(invited, 'Enregistrer et se connecter');
    await invited.getByRole('link', { name: 'Paramètres' }).waitFor();

    await press(page, `Manage ${MARKUP}`);
    await page.getByRole('menuitem', { name: 'Deactivate' }).click();
    await press(page, 'Deactivate');
    await see(page, 'Deactivated');
    await invited.goto(invitation);
    await see(invited, 'Ce lien ne fonctionne plus');
    await follow(invited, 'Se connecter');
    await fill(invited, 'Adresse électronique', 'radio@adour.example');
    await fill(invited, 'Mot de passe', PASSWORD);
    await press(invited, 'Se connecter');
    await see(invited, 'est incorrect');
    await checkPage(invited, 'sign-in');
    await invited.getByRole('link', { name: /oublié/ }).click();
    await see(invited, 'Ce serveur n’envoie pas de');

    await follow(page, 'Operators');
    await press(page, 'Rename Adour Mobile');
    await fill(page, 'Name', 'Adour 3G');
    await press(page, 'Save');
    await page.getByRole('cell', { name: 'Adour 3G', exact: true }).waitFor();
    await checkPage(page, 'operators');
    await follow(page, 'Account log');
    await see(page, 'Automatic reminders: Yes');
    await checkPage(page, 'account-log');
  });

  test('a required second factor is set up while signing in, and asked for afterwards and to change it', async () => {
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
    const [recoveryCode, anotherCode] = (await secretShown(page)).split('\n');
    await press(page, 'I have kept them');
    await see(page, '10 recovery codes left');
    await checkPage(page, 'security');

    await page.context().clearCookies();
    await page.goto('/sign-in?next=//elsewhere.example');
    await signIn();
    await fill(page, 'Code', recoveryCode);
    await press(page, 'Sign in');
    await page.waitForURL(`${app.url}/`);

    await page.goto('/settings/security');
    await press(page, 'End this session');
    await page.getByRole('button', { name: 'End this session' }).waitFor({ state: 'detached' });
    await press(page, 'New recovery codes');
    await page.getByRole('dialog').getByLabel('Current password').fill(PASSWORD);
    await fill(page, 'Code', anotherCode);
    await press(page, 'Continue');
    expect((await secretShown(page)).split('\n')).toHaveLength(10);
  });

  test('in the demo one click enters, and a token made there works until it is revoked', async () => {
    await app.addUser({ language: 'en' });
    jest.replaceProperty(app.settings, 'demo', true);
    const page = await browser.open(app, { path: '/settings/tokens' });
    await see(page, 'Try the demo');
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
