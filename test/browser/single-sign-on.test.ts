import type { Page } from 'playwright-core';
import { startProvider, type TestProvider, writeSsoFile } from '../accounts/provider';
import { enrol, PASSWORD } from '../accounts/visitor';
import { startApp, type TestApp } from '../support/app';
import type { TestUser } from '../support/users';
import { describeInBrowser } from './support/browser';
import { checkPage } from './support/check-page';
import { follow, openDialog, press, see } from './support/forms';

const BUTTON = 'Sign in with ProConnect (ANFR)';

const fill = (page: Page, label: string, text: string) =>
  page.getByLabel(label, { exact: true }).fill(text);

async function enter(page: Page, email: string, button = 'Enter') {
  await fill(page, 'Address', email);
  await press(page, button);
}

describeInBrowser('single sign-on', (browser) => {
  let app: TestApp;
  let provider: TestProvider;
  let admin: TestUser;
  let publicUrl: string;
  const open = (path: string) => browser.open(app, { path, alsoVisits: provider.issuer });

  beforeAll(async () => {
    // To a browser, localhost is another site than 127.0.0.1, so `SameSite` is put to the test.
    provider = await startProvider({ proConnect: true, host: 'localhost' });
    app = await startApp({ ssoFile: writeSsoFile({ FR: provider.settings }) });
    // Under a path, an address that is not built from the public URL goes astray.
    publicUrl = `${app.url}/bidasoa`;
    Object.assign(app.settings, { publicUrl });
    provider.register(publicUrl, 'FR');
    admin = await app.addUser({ role: 'admin' });
  });
  afterAll(async () => {
    await app.close();
    provider.close();
  });

  test('an invited officer gets in, signs out at the provider too, and is refused wrong answers', async () => {
    const email = 'officer@anfr.example';
    const user = { email, name: 'Border unit', role: 'officer', language: 'en' };
    const page = await open((await admin.post('/users', user)).body.invitation.url);
    await checkPage(page, 'sso-invitation');
    await press(page, 'Sign in with ProConnect');
    const returned = page.waitForRequest(/sign-in\/fr\?code/);
    await enter(page, email);
    await press(page, 'Sign out');
    await press(page, 'Leave');
    await checkPage(page, 'sso-sign-in');

    await page.goto((await returned).url());
    await see(page, 'This sign-in has expired');
    await checkPage(page, 'sso-refused');
    await follow(page, 'Back');
    provider.faults.idToken = { claims: { iss: 'https://other.example.org' } };
    await press(page, BUTTON);
    // The provider asks again who this is, since its own session has ended.
    await enter(page, email);
    await see(page, 'The answer from ProConnect was not accepted');
    await follow(page, 'Back');
    provider.faults.idToken = { claims: { aud: 'another-client' } };
    await press(page, BUTTON);
    await see(page, 'The answer from ProConnect was not accepted');

    delete provider.faults.idToken;
    await page.goto(`${publicUrl}/sign-in?next=//localhost:${provider.port}/`);
    await press(page, BUTTON);
    await page.waitForURL(new RegExp(`^${publicUrl}/?$`));
    await see(page, 'Border unit');
  });

  test('an admin links their account, then requires the provider and its second factor', async () => {
    const { email } = await enrol(app, admin, { role: 'admin', language: 'en' });
    const page = await open(`${publicUrl}/settings/security`);
    await fill(page, 'E-mail address', email);
    await fill(page, 'Password', PASSWORD);
    await press(page, 'Sign in');
    const dialog = await openDialog(page, 'Link my account');
    await dialog.getByLabel('Current password').fill(PASSWORD);
    await press(dialog, 'Continue');
    await enter(page, email);
    await see(page, 'Linked ProConnect account: Border Officer');

    async function requireBoth() {
      await page.getByLabel('Require a second factor').check();
      await page.getByLabel('Require single sign-on').check();
      await press(page, 'Save');
    }
    await follow(page, 'Administration');
    await requireBoth();
    await see(page, 'this could lock you out');
    await see(page, 'will need an invitation link to get in: FR admin.');
    await press(page, 'Sign in with ProConnect');
    await enter(page, email, 'Enter with a code');
    await requireBoth();
    await see(page, 'Saved.');
    await follow(page, 'Account log');
    await see(page, 'By single sign-on, with a second factor');
    await see(page, `Provider: ${provider.issuer}`);
  });
});
