import { setImmediate, setTimeout } from 'node:timers/promises';
import { Pool } from 'pg';
import { limitHeapGrowth } from '../../src/cli/limit-heap-growth';
import { millisecondsOf } from '../line';
import { DAY_OF_EXPIRY } from './backlog';
import { type Payload, peerWork, type Timer, TIMERS } from './peer-work';

export interface Round {
  milliseconds: number;
  peakMegabytes: number;
}

/** Does its set-up, such as queueing the jobs, and returns the part that is timed. */
type Contender = (url: string, pool: Pool, payload: Payload) => Promise<() => Promise<unknown>>;

// The fastest of batches of 250 to 3,000 in two to four lanes.
const BATCH = 1000;
const LANES = { pgBoss: 3, graphileWorker: 2 };

const bidasoa: Contender = async (databaseUrl) => {
  const { startApp } = await import('../../test/support/app.js');
  const app = await startApp({ databaseUrl, now: DAY_OF_EXPIRY.toISOString() });
  limitHeapGrowth();
  return () => app.runJob('deadlines');
};

const pgBoss: Contender = async (url, pool, payload) => {
  const record = await peerWork(payload, url, pool);
  const { default: PgBoss } = await import('pg-boss');
  const boss = await new PgBoss({
    connectionString: url,
    supervise: false,
    schedule: false,
  }).start();
  await boss.createQueue('due');
  await pool.query(
    `INSERT INTO pgboss.job (id, name, data) SELECT (timer ->> 'requestId')::uuid, 'due', timer FROM (${TIMERS}) AS timers`,
  );
  // Its own indexes leave it to sort the whole backlog for every batch.
  await pool.query(`CREATE INDEX ON pgboss.job (name, created_on, id) WHERE state < 'active'`);
  await pool.query('ANALYZE pgboss.job');
  const lane = async (): Promise<void> => {
    for (
      let jobs;
      (jobs = await boss.fetch<Timer>('due', { batchSize: BATCH, priority: false })).length > 0;
    ) {
      await record(jobs.map(({ data }) => data));
      await boss.complete(
        'due',
        jobs.map(({ id }) => id),
      );
    }
  };
  return () => Promise.all(Array.from({ length: LANES.pgBoss }, lane));
};

const graphileWorker: Contender = async (connectionString, pool, payload) => {
  const record = await peerWork(payload, connectionString, pool);
  const { Logger, run, runMigrations } = await import('graphile-worker');
  const logger = new Logger(() => () => undefined);
  await runMigrations({ connectionString, logger });
  await pool.query(`SELECT count(*) FROM graphile_worker.add_jobs(ARRAY(
    SELECT ('due', timer::json, NULL, NULL, NULL, NULL, NULL, NULL)::graphile_worker.job_spec FROM (${TIMERS}) AS timers))`);
  await pool.query('ANALYZE graphile_worker._private_jobs');

  // Its handlers take one job each, so those that run together share one write.
  let gathering: { timers: Timer[]; written: Promise<void> } | undefined;
  const due = (timer: unknown): Promise<void> => {
    if (!gathering || gathering.timers.length === BATCH) {
      const timers: Timer[] = [];
      const written = setImmediate().then(() => {
        if (gathering?.timers === timers) gathering = undefined;
        return record(timers);
      });
      gathering = { timers, written };
    }
    gathering.timers.push(timer as Timer);
    return gathering.written;
  };
  const worker = {
    concurrentJobs: BATCH * LANES.graphileWorker,
    localQueue: { size: BATCH * LANES.graphileWorker },
    completeJobBatchDelay: 50,
    failJobBatchDelay: 0,
  };
  return async () => {
    await run({
      connectionString,
      logger,
      noHandleSignals: true,
      crontab: '',
      taskList: { due },
      preset: { worker },
    });
    while ((await pool.query('SELECT FROM graphile_worker._private_jobs LIMIT 1')).rowCount)
      await setTimeout(50);
  };
};

const CONTENDERS = { bidasoa, pgBoss, graphileWorker };
export type ContenderName = keyof typeof CONTENDERS;

async function round(name: ContenderName, url: string, payload: Payload): Promise<Round> {
  const pool = new Pool({ connectionString: url, options: '-c jit=off' });
  const offset = DAY_OF_EXPIRY.getTime() - Date.now();
  await pool.query('UPDATE installation SET clock_offset_ms = $1', [offset]);
  const work = await CONTENDERS[name](url, pool, payload);
  await pool.query('CHECKPOINT');
  const milliseconds = await millisecondsOf(work);
  const { rows } = await pool.query(`SELECT (SELECT count(*) FROM requests) = ALL (ARRAY[
    (SELECT count(*) FROM events WHERE type = 'deemed-positive'), (SELECT count(*) FROM notices),
    (SELECT sum(count) FROM closed_counts),
    (SELECT count(*) FROM request_states WHERE recorded_status = 'deemed-positive' AND expiry_due_at IS NULL)]) AS whole`);
  if (!rows[0].whole)
    throw new Error(`${name} did not write one event, state and notice for each request.`);
  return { milliseconds, peakMegabytes: process.resourceUsage().maxRSS / 1024 };
}

void round(process.argv[2] as ContenderName, process.argv[3]!, process.argv[4] as Payload).then(
  (result) => process.send!(result, () => process.exit()),
);
