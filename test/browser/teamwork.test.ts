import { type Office, openOffice } from '../notices/office';
import { ok } from '../requests/desk';
import { describeInBrowser } from './support/browser';
import { checkPage } from './support/check-page';
import { button, openDialog, press, see } from './support/forms';

describeInBrowser('notes and replacements', (browser) => {
  let o: Office;

  beforeAll(async () => {
    o = await openOffice({ smtpUrl: undefined });
  });
  afterAll(() => o.close());

  test('a note outlives leaving the page, and an open request is mended from it in one step', async () => {
    const { reference, path } = await o.lodge();
    const page = await browser.open(o.app, { as: o.frAdmin, path });
    await page.getByLabel('Note for your colleagues').fill('Ask about <b>the mast</b>');
    await page.reload();
    await press(page, 'Add the note');
    await see(page.getByRole('article'), 'Ask about <b>the mast</b>');

    await press(page, 'More');
    await page.getByRole('menuitem', { name: 'Withdraw and lodge again' }).click();
    await page.locator('[name=effectiveHeightM]').fill('77');
    await see(page.getByRole('table', { name: 'What changes' }), '77');
    await page.getByLabel('Reason for the withdrawal').fill('The height was wrong.');
    await checkPage(page, 'replacement-form');
    await press(page, 'Withdraw and lodge again');

    const changes = page.getByRole('region', { name: 'What changes' });
    await see(changes, `Compared with ${reference}`);
    await see(changes, 'Withdrawn');
    await see(changes, '77');
  });

  test('a selection is noted and mended, and the other side hears of it in two entries', async () => {
    const { batchId, dossiers } = await o.lodgeBatch(4);
    await o.act(o.es, `/requests/${dossiers[0].id}/response`, { outcome: 'agreed' });
    const page = await browser.open(o.app, { as: o.frAdmin, path: `/batches/${batchId}` });
    const note = await openDialog(page, 'Note');
    await note.getByLabel('Note for your colleagues').fill('The survey is in.');
    await press(note, 'Add the note');
    await see(page, 'The note is added.');
    expect(ok(await o.fr.get(`/batches/${batchId}/notes`)).items).toMatchObject([
      { requestCount: 4 },
    ]);

    const dialog = await openDialog(page, 'Mend a value');
    await dialog.getByLabel('Characteristic to change').selectOption('effectiveHeightM');
    await dialog.locator('[name=effectiveHeightM]').fill('77');
    await see(dialog, '3 open requests will be withdrawn.');
    await dialog.getByLabel('Reason for the withdrawal').fill('The height was wrong.');
    await dialog.getByLabel('Name of the new batch').fill('Mended');
    await checkPage(page, 'bulk-replacement');
    await press(dialog, 'Withdraw and lodge again');
    await button(page, 'Done').waitFor();

    await o.queue();
    const inbox = await browser.open(o.app, { as: o.esAdmin, path: '/inbox' });
    await see(inbox, '3 requests at 1 site of the batch “Basque coast”');
    const entry = inbox.getByRole('listitem').filter({ hasText: 'of the batch “Mended”' });
    await press(entry, 'Request by request');
    await entry.getByRole('listitem').nth(3).waitFor();
    await press(entry, 'Mark as read');
    await button(entry, 'Mark as unread').waitFor();
  });
});
