import { setTimeout as sleep } from 'node:timers/promises';
import { Logger } from '@nestjs/common';
import { legalNow } from '../../../platform/database/clock';
import type { Transaction } from '../../../platform/database/sql';
import { IN_FLIGHT_MS } from './journal';

/** Half the margin, which leaves the other half for the waiting and the signing. */
const TOLERATED_MS = IN_FLIGHT_MS / 2;
const POLL_MS = 50;
const POLLS = 60;

// `legal_now()` reads `installation`, so a transaction that has read the clock holds a lock on that
// table until it ends. A sandbox's clock may have jumped since, however young the transaction is.
const FIND_CLOCK_READERS = `
  SELECT l.virtualtransaction AS id
  FROM pg_locks l JOIN pg_stat_activity a USING (pid), installation i
  WHERE l.relation = 'installation'::regclass AND a.datname = current_database()
    AND pid <> pg_backend_pid()
    AND (i.sandbox OR a.xact_start IS NULL
      OR a.xact_start < clock_timestamp() - interval '${TOLERATED_MS} milliseconds')`;

const FIND_STILL_OPEN = 'SELECT FROM pg_locks WHERE virtualtransaction = ANY ($1) LIMIT 1';

/**
 * Waits a little for the acts that may be older than the margin, without holding up any act.
 * Resolves to the instant that a checkpoint may bear, or to undefined if it must be tried later.
 */
export async function outlastActsInFlight(tx: Transaction): Promise<Date | undefined> {
  const began = await legalNow(tx);
  const ids = (await tx.query<{ id: string }>(FIND_CLOCK_READERS)).map(({ id }) => id);
  for (let polls = 0; (await tx.query(FIND_STILL_OPEN, [ids])).length > 0; polls++) {
    if (polls === POLLS) {
      new Logger('Checkpoints').warn('The checkpoint is put off until an open transaction ends');
      return undefined;
    }
    await sleep(POLL_MS);
  }
  const now = await legalNow(tx);
  // After another jump of the clock, the acts that began during the wait would be too old in turn.
  return Math.abs(now.getTime() - began.getTime()) < TOLERATED_MS ? now : undefined;
}
