import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Command } from 'commander';
import { wholeNumber } from '../src/platform/settings/parsers';
import { queryOnce } from '../test/support/postgres';
import { until } from '../test/support/until';
import { BACKLOG, check } from './checks';
import { Crowd } from './crowd';
import { Random } from './random';
import { type Site, startSite } from './site';

const CALLS_AROUND_A_FAULT = 60;

const SKIP_WAITS = `
  UPDATE destinations SET paused_until = now() WHERE paused_until > now();
  UPDATE deliveries SET next_attempt_at = now() WHERE status = 'pending' AND next_attempt_at > now()`;

/** Each round has every kind of fault, and the mail server is away for part of it. */
async function playRound(site: Site, crowd: Crowd, random: Random): Promise<void> {
  const signal = random.pick<NodeJS.Signals>(['SIGINT', 'SIGQUIT', 'SIGKILL']);
  const victim = random.between(0, site.instances.length - 1);
  const faults: [string, () => Promise<unknown>][] = [
    [`kill -9 instance ${victim + 1}`, () => site.killInstance(victim)],
    [`${signal} to PostgreSQL`, () => site.stopPostgres(signal)],
  ];
  faults.splice(random.between(0, 2), 0, ['SMTP away', () => site.smtp.stop()]);
  faults.push(['SMTP back', () => site.smtp.start()]);
  for (const [, strike] of faults) {
    await crowd.busy(CALLS_AROUND_A_FAULT);
    await strike();
  }
  console.log(`  ${faults.map(([name]) => name).join(', ')}`);
}

/** What is still undone after three minutes is left for the checks to report. */
async function settle({ databaseUrl }: Site, hurry: boolean): Promise<void> {
  const isSettled = async (): Promise<boolean> => {
    await sleep(500);
    if (hurry) await queryOnce(databaseUrl, SKIP_WAITS).catch(() => undefined);
    return (await queryOnce(databaseUrl, BACKLOG)).length === 0;
  };
  await until(isSettled, 180).catch(() => undefined);
}

async function report(site: Site, crowd: Crowd): Promise<boolean> {
  const types = 'SELECT type, count(*) FROM events GROUP BY type ORDER BY type';
  const events = await queryOnce(site.databaseUrl, types);
  const { refused, retried } = crowd.counts;
  console.log(`${crowd.acknowledged.length} acts, ${refused} refusals, ${retried} retries`);
  console.log(`Events: ${events.map(({ type, count }) => `${count} ${type}`).join(', ')}`);
  console.log(`${site.smtp.mails.length} mails`);
  const results = Object.entries(await check(site, crowd));
  for (const [rule, breaches] of results) {
    console.log(breaches.length === 0 ? `ok      ${rule}` : `FAILED  ${rule} (${breaches.length})`);
    for (const breach of breaches.slice(0, 5)) console.log(`          ${breach}`);
  }
  return results.every(([, breaches]) => breaches.length === 0);
}

async function main(options: { seed: number; rounds: number; short?: true }): Promise<void> {
  const rounds = options.short ? 1 : options.rounds;
  console.log(`Seed ${options.seed}, rounds: ${rounds}`);
  const folder = mkdtempSync(join(tmpdir(), 'bidasoa-chaos-'));
  const site = await startSite(folder);
  const crowd = new Crowd(site, options.seed);
  try {
    const random = new Random(`${options.seed}`);
    for (let round = 0; round < rounds; round++) await playRound(site, crowd, random);
    await crowd.stop();
    // Past the end of every reminder period that is running.
    await crowd.moveClock(24 * 45);
    await settle(site, options.short ?? false);
    process.exitCode = (await report(site, crowd)) ? 0 : 1;
  } finally {
    await crowd.stop();
    await site.close();
    rmSync(folder, { recursive: true, force: true });
  }
}

void new Command('npm run chaos --')
  .description('Acts at random on three instances while they, PostgreSQL and SMTP fail.')
  .option('--seed <number>', 'fixes the choices of acts and faults', wholeNumber(0, 2 ** 32), 1)
  .option('--rounds <number>', 'each round has every kind of fault', wholeNumber(1, 1000), 10)
  .option('--short', 'one round, and the waits before a mail is tried again are skipped')
  .action(main)
  .parseAsync();
