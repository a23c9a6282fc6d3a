import { Injectable } from '@nestjs/common';
import { readOccasion } from '../agreement/occasion';
import { Database } from '../../platform/database/database';
import { type Job, Jobs } from '../../platform/jobs/jobs';
import type { Transaction } from '../../platform/database/sql';
import { dayOf } from '../../domain/procedure/calendar';
import { lettersToPost } from '../../domain/procedure/dispatch';
import { COUNTRIES, neighbourOf } from '../../domain/procedure/parties';
import { hasStatusSql } from '../requests/storage/status-sql';
import { recordDispatches } from '../requests/writing/record-dispatches';
import { Interval } from '@nestjs/schedule';

const BATCH = 250;

// A request that silence has closed is not reopened unasked: it stays held until an officer acts.
const CLAIM_UNDISPATCHED = {
  name: 'claim-undispatched',
  text: `
    SELECT request_id AS id FROM request_states s
    WHERE undispatched_by <> '{}' AND recorded_status <> 'deemed-positive' AND undispatched_by && $1
      AND NOT ${hasStatusSql('s', 'deemed-positive', () => '$2')}
    LIMIT ${BATCH} FOR UPDATE SKIP LOCKED`,
};

/** When a side joins the register, the letters that were still waiting for it reach it there. */
@Injectable()
export class RegisterDispatcher implements Job {
  constructor(
    private readonly database: Database,
    private readonly jobs: Jobs,
  ) {}

  readonly name = 'joining';

  @Interval(1000)
  tick(): Promise<void> {
    return this.jobs.tick(this);
  }

  async run(stopping: AbortSignal): Promise<void> {
    while (!stopping.aborted && (await this.database.transaction(dispatchSome)) === BATCH);
  }
}

async function dispatchSome(tx: Transaction): Promise<number> {
  const { ways, now } = await readOccasion(tx);
  const senders = COUNTRIES.filter((side) => ways[neighbourOf(side)] === 'register');
  const claimed = await tx.query<{ id: string }>(CLAIM_UNDISPATCHED, [senders, now]);
  if (claimed.length === 0) return 0;
  await recordDispatches(
    tx,
    claimed.map(({ id }) => id),
    ({ events, state }, at) => {
      const act = lettersToPost(events, state).find((one) => senders.includes(one.administration!));
      return act && { act, dispatch: { on: dayOf(at), means: 'register' }, attachments: [] };
    },
  );
  return claimed.length;
}
