import { SWEEP_JOB } from '../../src/modules/deadlines/deadlines.job';
import { csv, entryOf, form } from '../reading/files';
import { sampleStation } from '../stations/sample-station';
import { startApp, type TestApp } from '../support/app';
import { runCli } from '../support/cli';
import { describeInBrowser } from './support/browser';
import { checkPage } from './support/check-page';
import {
  button,
  choose,
  confirm,
  download,
  fillStation,
  follow,
  moveClock,
  openDialog,
  press,
  see,
} from './support/forms';

describeInBrowser('ANFR alone, with Spain by correspondence', (browser) => {
  let app: TestApp;

  beforeAll(async () => {
    app = await startApp({ now: '2027-01-14T09:00:00Z' });
    await app.database.query(
      `UPDATE administrations SET by_correspondence = true, email = 'es@example.org' WHERE code = 'ES'`,
    );
  });
  afterAll(() => app.close());

  test('sends a batch, files the answers and a late request, and sets a deemed agreement aside', async () => {
    const operator = await app.addUser({
      role: 'operator',
      operator: 'Adour Mobile',
      language: 'en',
    });
    const page = await browser.open(app, {
      as: await app.addUser({ language: 'en' }),
      path: '/import',
    });
    const history = page.getByRole('region', { name: 'History' });

    // An outgoing batch, with its letter and its file.
    const sectors = [0, 120].map((azimuthDeg) => ({
      name: `Hendaye ${azimuthDeg}`,
      azimuthDeg,
      operator: 'Adour Mobile',
    }));
    await choose(page, { 'Hendaye.csv': csv(...sectors) });
    let dialog = await openDialog(page, 'Lodge 2 requests');
    await see(dialog, 'SETSI will not be told');
    await confirm(dialog);
    await page.getByRole('link', { name: 'See the batch' }).click();
    await page.waitForURL(/batches/);
    const batch = page.url();
    await page.getByRole('tab', { name: 'Notes and letters' }).click();
    const letters = page.getByRole('region', { name: 'Letters', exact: true });
    expect((await download(button(letters, 'PDF'))).text).toMatch(/^%PDF/);
    expect((await download(button(letters, 'T/R 25-08'))).text).toContain('Hendaye 120');
    await checkPage(page, 'letters');
    await follow(page.getByRole('navigation'), 'Home');
    await page.getByRole('button', { name: 'Record the dispatch: Lodging' }).click();
    await press(dialog, 'Record');
    await press(dialog, 'Done');
    await page.goto(batch);
    const row = await page.getByRole('row', { name: /Hendaye 0/ }).innerText();
    const reference = /FR-2027-\d+/.exec(row)![0];

    // Spain's answer file agrees to one of the two.
    await moveClock(page, '2027-02-01');
    await page.getByRole('link', { name: 'Import an answer file' }).click();
    const agreed = entryOf(
      { ...sampleStation, name: 'Hendaye 0', azimuthDeg: 0 },
      { reference, status: 'agreed' },
    );
    await page.getByRole('heading', { name: 'Import an answer file' }).waitFor();
    await choose(page, { 'respuestas.txt': form([agreed], 'answers', 'ES') });
    await confirm(await openDialog(page, 'Record 1 response'));

    // An incoming request, recorded a week late: its period runs from the day of receipt.
    await page.getByRole('link', { name: 'Lodge', exact: true }).click();
    await page.getByLabel('Received from SETSI').check();
    await page.getByRole('combobox', { name: 'Operator' }).fill('Ebro Móvil');

    await page.getByLabel('Neighbour’s reference').fill('E-27/0042');
    await fillStation(page, { ...sampleStation, name: 'Irun 1', latitude: 43.3378, codeGroup: 4 });
    // A half-typed day must not pass for today.
    await page.getByLabel('Received on').pressSequentially('01');
    await press(page, 'Record the request');
    await page.locator('[type=date]:invalid:focus').waitFor();
    await page.getByLabel('Received on').fill('2027-01-25');
    await see(page, 'has until 24 February 2027 to respond');
    await press(page, 'Record the request');
    await see(history, 'Recorded by ANFR for SETSI');
    await see(page, '23 days left');

    // A reminder entered with the wrong day is struck out, and entered again.
    await moveClock(page, '2027-02-16');
    await page.getByRole('navigation').getByRole('link', { name: 'Register' }).click();
    await see(
      page.getByRole('row', { name: /Irun 1.*E-27\/0042/ }),
      'Recorded by one side for the other',
    );
    await see(page.getByRole('row', { name: /Hendaye 0/ }), 'Agreed');
    await page.getByRole('link', { name: 'Hendaye 120' }).click();
    const remind = async (day: string, lastDay: string) => {
      dialog = await openDialog(page, 'Send the reminder');
      await dialog.getByLabel('Day of the act').fill(day);
      await see(dialog, `by ${lastDay}, this request is deemed positive`);
      await see(dialog, 'SETSI will not be told');
      await confirm(dialog);
    };
    await remind('2027-02-15', '17 March 2027');
    await history
      .getByRole('listitem')
      .filter({ has: page.getByText('Reminder', { exact: true }) })
      .getByRole('button', { name: 'Strike out' })
      .click();
    await dialog.getByLabel('Reason').fill('It was posted on the 14th');
    const statuses: number[] = [];
    page.on('response', (response) => statuses.push(response.status()));
    await confirm(dialog);
    await see(history, 'Struck out by no.');
    expect(statuses).not.toContain(409);
    await remind('2027-02-14', '16 March 2027');

    // The hard case: the job records the deemed agreement, and the station goes on air.
    await moveClock(page, '2027-03-19');
    await app.runJob(SWEEP_JOB);
    dialog = await openDialog(page, 'Record entry into service');
    await dialog.getByLabel('Day of entry into service').fill('2027-03-18');
    await confirm(dialog);

    dialog = await openDialog(page, 'Record a letter');
    await dialog.getByLabel('Day of the act').fill('2027-03-17');
    await see(dialog, 'can only be filed as a comment');
    expect(await dialog.getByRole('option', { name: 'Response' }).count()).toBe(0);
    await dialog.getByLabel('Day of the act').fill('2027-03-16');
    await dialog.getByLabel('What the letter does').selectOption('Response');
    await dialog.getByLabel('Refuse').check();
    await dialog.getByLabel('Reason for the refusal').fill('Interferencia en Irún');
    await choose(dialog, { 'denegación.txt': 'Carta' });
    await dialog.getByLabel('Share with the operator').check();
    await see(dialog, 'This sets aside the deemed agreement');
    await see(dialog, 'has been on air since 18 March 2027');
    expect(await dialog.getByText('will not be told').count()).toBe(0);
    await checkPage(page, 'letter');
    await confirm(dialog);
    await see(
      history.getByRole('listitem').filter({ hasText: 'No response by the end' }),
      'Set aside by no.',
    );
    await checkPage(page, 'set-aside');

    const theirs = await browser.open(app, { as: operator });
    const alarm = theirs.getByRole('region', { name: 'An earlier outcome no longer holds' });
    await see(alarm, 'it is not cleared to be on air');
    const cleared = theirs.getByRole('region', { name: 'May go on air', exact: true });
    expect(await cleared.getByRole('link', { name: /Hendaye/ }).allInnerTexts()).toEqual([
      'Hendaye 0',
    ]);
    await checkPage(theirs, 'set-aside-operator');
    await alarm.getByRole('link', { name: 'Hendaye 120' }).click();
    await see(theirs, 'The certificate of the outcome of 17 March 2027 is superseded');
    expect((await download(button(theirs, 'denegación.txt'))).text).toBe('Carta');

    expect(await runCli(['verify'], { databaseUrl: app.databaseUrl })).toMatchObject({ code: 0 });
  });
});
