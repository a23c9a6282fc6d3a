import { unzipSync } from 'fflate';
import type { Locator, Page } from 'playwright-core';
import { batchStations } from '../../src/demo/batches';
import { SCREENING_JOB } from '../../src/modules/screening/screening.job';
import { csv } from '../reading/files';
import { startApp, type TestApp } from '../support/app';
import type { TestUser } from '../support/users';
import { describeInBrowser } from './support/browser';
import { checkPage } from './support/check-page';
import { button, choose, download, moveClock, see } from './support/forms';
import { settle } from './support/settle';

const MOST_STEPS = 10;

/** A user at one page. Each click, key, chosen file or filled field is a step. */
class Desk {
  private steps = 0;

  constructor(readonly page: Page) {}

  get dialog() {
    return this.page.getByRole('dialog');
  }

  get bar() {
    return this.page.getByRole('group', { name: /^(Actes sur|Actos sobre)/ });
  }

  /** Begins on the home page, as a morning does, and counts the way from there. */
  async job(work: () => Promise<unknown>) {
    await this.page.goto('/');
    this.steps = 0;
    await work();
    expect(this.steps).toBeLessThanOrEqual(MOST_STEPS);
  }

  step<Result>(doing: Promise<Result>) {
    this.steps++;
    return doing;
  }

  click(target: Locator) {
    return this.step(target.click());
  }

  press(scope: Page | Locator, name: string) {
    return this.click(button(scope, name));
  }

  follow(name: string | RegExp, scope: Page | Locator = this.page) {
    return this.click(scope.getByRole('link', { name, exact: true }).first());
  }

  fill(label: string, text: string) {
    return this.step(this.dialog.getByLabel(label).fill(text));
  }

  async choose(menu: string, item: string) {
    await this.press(this.bar, menu);
    await this.click(this.page.getByRole('menuitem', { name: item }));
  }

  /** Confirms the dialog, reads its one result and closes it. */
  async send(done: number, notDone = 0) {
    await this.click(this.dialog.locator('[type=submit]'));
    await see(this.dialog, new RegExp(`:\\s${done}\\..*:\\s${notDone}\\.`));
    await this.step(this.page.keyboard.press('Escape'));
  }

  list(name: string) {
    return this.page.getByRole('region', { name, exact: true });
  }
}

describeInBrowser('540 requests in one batch', (browser) => {
  let app: TestApp;
  let french: TestUser;
  beforeAll(async () => {
    app = await startApp({ now: '2027-01-14T09:00:00Z' });
    french = await app.addUser({ language: 'fr' });
  });
  afterAll(() => app.close());

  const count = async (query: string) => (await french.get(`/requests/counts?${query}`)).body.total;

  test('go from a file to the air through the pages, and no job takes more than ten steps', async () => {
    const operator = await app.addUser({
      role: 'operator',
      operator: 'Adour Mobile',
      language: 'fr',
    });
    const spanish = (name: string) => app.addUser({ administration: 'ES', language: 'es', name });
    const [head, engineer] = [await spanish('Jefatura'), await spanish('Ingeniería')];
    const fr = new Desk(await browser.open(app, { as: french }));
    const es = new Desk(await browser.open(app, { as: head }));
    const colleague = new Desk(await browser.open(app, { as: engineer }));
    const stations = batchStations('FR', '2027-01-14').map((one) => ({
      ...one,
      operator: 'Adour Mobile',
    }));

    await fr.job(async () => {
      await fr.follow('Importer');
      await fr.step(choose(fr.page, { 'Béarn.csv': csv(...stations) }));
      await fr.press(fr.page, 'Déposer 540 demandes');
      await fr.press(fr.dialog, 'Déposer le lot');
      await fr.follow('Voir le lot');
      await see(fr.page, '540 demandes · 60 sites');
    });
    await app.runJob(SCREENING_JOB);
    await app.runJob('dispatch');
    const over = await count('marginMax=0');
    const harmless = 540 - over;
    expect(over).toBeGreaterThan(20);

    // The head of unit keeps what is harmless, and hands the rest to an engineer.
    await es.job(async () => {
      await see(
        es.page.getByRole('navigation').getByRole('link', { name: /^Avisos|^Notific/ }),
        /^1 /,
      );
      await es.follow('Béarn', es.list('Solicitudes por responder'));
      await see(es.bar, 'Todo el lote: 540 solicitudes');
      await checkPage(es.page, 'batch');
      await es.click(es.page.getByText(`Por estudiar ${over}`));
      await see(es.bar, `: ${over} solicitudes`);
      await es.choose('Asignar', 'Ingeniería');
      await see(es.page, `Ingeniería (${over})`);
      await es.click(es.page.getByText(`Sin riesgo ${harmless}`));
      await see(es.bar, `: ${harmless} solicitudes`);
      await es.choose('Asignar', 'Yo');
      await see(es.page, `Jefatura (${harmless})`);
    });

    // The engineer selects two sites, looks at some requests, and finds the list as it was.
    await colleague.job(async () => {
      const { page } = colleague;
      await colleague.follow('Béarn', colleague.list('Mis solicitudes'));
      const sites = page.getByRole('checkbox', { name: /emplazamiento/ });
      await colleague.click(sites.nth(0));
      await colleague.step(sites.nth(1).click({ modifiers: ['Shift'] }));
      await see(colleague.bar, '6 seleccionadas');
      await colleague.click(page.getByRole('button', { name: 'Biarritz centre S3' }));
      await colleague.follow('Biarritz centre S3 F3');
      await see(page, `3 de ${over}`);
      await colleague.step(page.keyboard.press('ArrowRight'));
      await see(page, `4 de ${over}`);
      await checkPage(page, 'batch-request');
      const name = await page.getByRole('heading', { level: 1 }).innerText();
      await colleague.follow('Béarn');
      await page.locator(':focus', { hasText: name }).waitFor();
      await see(colleague.bar, '6 seleccionadas');
      expect(page.url()).toContain('handler=me');
    });

    await colleague.job(async () => {
      await colleague.follow('Béarn', colleague.list('Mis solicitudes'));
      await colleague.press(colleague.bar, 'Quitar la selección');
      await colleague.press(colleague.bar, 'Hacer una pregunta');
      await colleague.step(colleague.dialog.getByRole('textbox').fill('¿Cabe más inclinación?'));
      await colleague.step(colleague.page.keyboard.press('Escape'));
      await colleague.press(colleague.bar, 'Hacer una pregunta');
      expect(await colleague.dialog.getByRole('textbox').inputValue()).toBe(
        '¿Cabe más inclinación?',
      );
      await colleague.send(over);
    });

    await es.job(async () => {
      await es.follow('Béarn', es.list('Mis solicitudes'));
      await es.press(es.bar, 'Proponer una prórroga');
      await es.fill('Nuevo último día', '2027-02-28');
      await es.fill('Motivo', 'Falta de personal');
      await es.send(harmless);
    });

    await fr.job(async () => {
      await see(fr.list('En attente de l’autre partie'), '540 demandes · 60 sites');
      await checkPage(fr.page, 'batch-home');
      await fr.click(fr.list('Questions en attente').getByRole('button', { name: /Béarn/ }));
      await see(fr.dialog, '¿Cabe más inclinación?');
      await fr.step(fr.dialog.getByRole('textbox').fill('Oui, 2° de plus.'));
      await fr.send(over);
    });

    await fr.job(async () => {
      await fr.follow('Béarn', fr.list('Prolongations à décider'));
      await fr.press(fr.bar, 'Consentir à la prolongation');
      await see(fr.dialog, '28 février 2027');
      await fr.send(harmless);
    });

    await colleague.job(async () => {
      await colleague.follow('Béarn', colleague.list('Mis solicitudes'));
      await colleague.press(colleague.bar, 'Responder');
      await colleague.click(colleague.dialog.locator('[value=refused]'));
      await colleague.step(colleague.dialog.getByRole('textbox').fill('Supera el límite.'));
      await see(colleague.dialog, new RegExp(`${over} solicitudes · Por encima`));
      await colleague.send(over);
    });

    await moveClock(fr.page, '2027-03-01');
    await fr.job(async () => {
      await fr.click(fr.list('Relances possibles').getByRole('button', { name: /Béarn/ }));
      await see(fr.dialog, '31 mars 2027');
      await fr.send(harmless);
    });

    await moveClock(fr.page, '2027-04-01');
    await fr.job(async () => {
      await fr.follow('Lots');
      await checkPage(fr.page, 'batches');
      await fr.follow('Béarn');
      const { text } = await fr.step(download(button(fr.bar, 'Certificats')));
      expect(Object.keys(unzipSync(Buffer.from(text, 'latin1')))).toHaveLength(540);
    });

    await fr.job(async () => {
      await fr.follow('Lots');
      await fr.follow('Béarn');
      await fr.press(fr.bar, 'Enregistrer la mise en service');
      await fr.fill('Jour de la mise en service', '2027-04-01');
      await see(fr.dialog, `Il laissera de côté ${over} demandes.`);
      await fr.send(harmless, over);
      await see(fr.page, new RegExp(`En service\\s:\\s${harmless}\\.`));
      await fr.click(fr.page.getByRole('tab', { name: 'Historique' }));
      await see(fr.page, new RegExp(`Mise en service · .* ${harmless} demandes`));
      await checkPage(fr.page, 'batch-history');
    });
    expect([await count('clearance=cleared'), await count('status=refused')]).toEqual([
      harmless,
      over,
    ]);

    const phone = await browser.open(app, {
      as: operator,
      path: '/requests',
      viewport: { width: 375, height: 667 },
    });
    const firstRow = phone.locator('tbody tr').first();
    await firstRow.waitFor();
    await settle(phone);
    const { y, height } = (await firstRow.boundingBox())!;
    expect(y + height).toBeLessThan(667);
    await phone.goto('/');
    await see(phone.getByRole('region', { name: 'Peuvent émettre', exact: true }), '3 porteuses');
    await checkPage(phone, 'batch-operator');
  }, 400_000);
});
