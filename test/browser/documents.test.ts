import { CHECKPOINT_JOB } from '../../src/modules/evidence/checkpoints/checkpoint.job';
import { openStage, type Stage } from '../evidence/stage';
import { until } from '../support/until';
import { describeInBrowser } from './support/browser';
import { checkPage } from './support/check-page';
import { button, download, follow, openDialog, press, see } from './support/forms';
import { settle } from './support/settle';

describeInBrowser('documents in the web application', (browser) => {
  let s: Stage;
  let reference: string;
  let code: string;

  beforeAll(async () => {
    s = await openStage();
    await s.setSpainAbsent(true);
    reference = await s.lodgeUnanswered(
      { name: 'Bourg-Madame château d’eau' },
      { operator: 'Adour Mobile' },
    );
    [{ code }] = (await s.fr.get(`/requests/${reference}/certificates`)).body.items;
    await s.act(s.fr, reference, 'response', {
      outcome: 'refused',
      text: 'Interferencia',
      onBehalfOf: 'ES',
      occurredOn: '2027-03-10',
    });
    await s.app.runJob(CHECKPOINT_JOB);
  });
  afterAll(() => s.app.close());

  test('whoever holds a certificate learns that it is superseded, with no account', async () => {
    const page = await browser.open(s.app, {
      path: `/certificates/${reference}/${code}`,
      locale: 'es',
    });
    await page.getByRole('alert').getByText('quedó sin efecto el 20 de marzo de 2027').waitFor();
    await checkPage(page, 'certificate-check');
  });

  test('an operator gets its certificates with one click, or is told that it has none', async () => {
    const operator = await s.app.addUser({
      role: 'operator',
      operator: 'Adour Mobile',
      language: 'fr',
    });
    const page = await browser.open(s.app, { as: operator, path: '/requests' });
    const { name, text } = await download(button(page, 'Certificats'));
    expect(name).toBe('sandbox-certificates-2027-03-20.zip');
    expect(text).toContain(`sandbox-certificate-${reference}.pdf`);
    await see(page, '1 certificat a été téléchargé.');

    await page.goto('/requests?status=overdue');
    await see(await openDialog(page, 'Certificats'), 'Aucune de ces demandes n’a de certificat.');
  });

  test('certificates that are cancelled or cut short are not saved', async () => {
    const operator = await s.app.addUser({
      role: 'operator',
      operator: 'Adour Mobile',
      language: 'en',
    });
    const page = await browser.open(s.app, { as: operator, path: '/requests' });
    const saved: unknown[] = [];
    page.on('download', (file) => saved.push(file));
    let isAsked = false;
    // A route that is set while the page is still loading may never take effect.
    await settle(page);
    await page.route('**/exports/certificates*', () => (isAsked = true));
    const dialog = await openDialog(page, 'Certificates');
    await until(() => isAsked);
    await Promise.all([page.waitForEvent('requestfailed'), press(dialog, 'Cancel')]);

    const { bytes } = await operator.get('/exports/certificates');
    await page.route('**/exports/certificates*', (route) =>
      route.fulfill({ body: bytes.subarray(0, -100) }),
    );
    await see(await openDialog(page, 'Certificates'), 'The download was interrupted');
    expect(saved).toEqual([]);
  });

  test('an officer downloads papers, letters, an export and a checkpoint', async () => {
    const officer = await s.app.addUser({ language: 'en' });
    const page = await browser.open(s.app, { as: officer, path: `/requests/${reference}` });
    const save = async (group: string, name: string) =>
      (await download(button(page.getByRole('group', { name: group }), name))).name;
    expect(await save('Certificate Superseded', 'PDF')).toBe(
      `sandbox-certificate-${reference}-superseded-3.pdf`,
    );
    expect(await save('Whole file', 'ZIP')).toBe(`sandbox-${reference}.zip`);
    expect(await save('Reminder', 'T/R 25-08')).toBe(`sandbox-${reference}-reminder-sent.txt`);

    await follow(page.getByRole('navigation'), 'Register');
    await page.getByRole('button', { name: 'Export' }).click();
    await page.getByRole('radio', { name: 'T/R 25-08 form' }).check();
    await page.getByText('Name of the station: 1 value cut short').click();
    await see(page, '→ Bourg-Madame chateau');
    await checkPage(page, 'export');
    const trigger = button(page, 'Download');
    expect((await download(trigger)).name).toBe('sandbox-requests-2027-03-20.txt');

    await follow(page, 'Checkpoints');
    expect((await download(trigger)).name).toBe('sandbox-checkpoint-2027-03-20.jsonl');
    await checkPage(page, 'checkpoints');
  });
});
