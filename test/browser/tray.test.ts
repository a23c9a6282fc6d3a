import { type Desk, EXPIRY, LAST_DAY, openDesk } from '../correspondence/desk';
import { file, multipart, withStatus } from '../correspondence/mails';
import { until } from '../support/until';
import { describeInBrowser } from './support/browser';
import { checkPage } from './support/check-page';
import { button, confirm, follow, openDialog, press, see } from './support/forms';

describeInBrowser('the tray', (browser) => {
  let desk: Desk;
  beforeAll(async () => {
    desk = await openDesk();
  });
  afterAll(() => desk.close());

  test('an officer drops a mail, records its refusal of one request, previews its file and dismisses the rest', async () => {
    const { references } = await desk.remind(2);
    await desk.moveTo(EXPIRY);
    const form = (await desk.fr.get('/exports/requests?format=form')).bytes;
    const html = `Content-Type: text/html\r\n\r\n<p>Denegamos ${references[0]}.</p><img src="https://example.org/pixel.png">&lt;b&gt;`;
    const buffer = multipart([html, file('solicitud.txt', form)], { Subject: 'RE: Recordatorio' });
    const page = await browser.open(desk.app, { as: desk.frAdmin, path: '/correspondence' });
    await page
      .locator('[type=file]')
      .setInputFiles({ name: 'a.eml', mimeType: 'message/rfc822', buffer });
    await page.getByLabel('Day of receipt').fill(LAST_DAY);
    await confirm(page.getByRole('dialog'));
    await see(page, 'silence does not clear 2 requests');

    await follow(page, 'Home');
    await see(page, 'Holds requests');
    await checkPage(page, 'tray-home');
    await follow(page, 'RE: Recordatorio');
    await see(page, `Denegamos ${references[0]}.`);
    await page.getByRole('checkbox', { name: references[1] }).uncheck();
    await checkPage(page, 'tray-message');
    const dialog = await openDialog(page, 'Record a letter: Response');
    await dialog.getByRole('radio', { name: /^Refus/ }).check();
    await dialog.getByRole('textbox', { name: /reason/i }).fill('Interferencia.');
    await dialog.locator('[type=submit]').click();
    await see(page, 'silence does not clear 1 request.');
    await page.keyboard.press('Escape');
    const { body } = await desk.fr.get(`/requests/${references[0]}/events`);
    expect(body.items.find(({ type }) => type === 'responded')).toMatchObject({
      effectiveOn: LAST_DAY,
      onBehalfOf: 'ES',
      attachments: [{ filename: `mail-${LAST_DAY}.eml`, sharedWithOperator: false }],
    });

    await press(page, 'Preview the requests');
    await page.waitForURL(/\/import$/);
    expect(await page.locator('[type=date]').first().inputValue()).toBe(LAST_DAY);
    await page.goBack();
    await (
      await openDialog(page, 'Dismiss the message')
    )
      .getByLabel('Reason')
      .fill('Silent on it.');
    await confirm(page.getByRole('dialog'));
    expect(await desk.clearanceOf(references[1])).toBe('cleared');
  });

  test('importing the answers that a mail encloses deals with the mail', async () => {
    const { reference } = await desk.remind();
    const form = (await desk.fr.get(`/exports/requests?format=form&q=${reference}`)).bytes;
    const { id } = await desk.drop(multipart([file('respuesta.txt', withStatus(form, 'C'))]));
    const page = await browser.open(desk.app, { as: desk.frAdmin, path: `/correspondence/${id}` });
    expect(await button(page, 'Record a letter: Response').isDisabled()).toBe(true);
    await press(page, 'Preview the answers');
    await page.getByRole('button', { name: /^Record 1/ }).click();
    await see(page.getByRole('dialog'), 'Agreed');
    await checkPage(page, 'tray-answers');
    await confirm(page.getByRole('dialog'));
    await until(
      async () => (await desk.fr.get(`/correspondence/${id}`)).body.status === 'recorded',
    );
    expect((await desk.read(reference)).status).toBe('agreed');
  });
});
