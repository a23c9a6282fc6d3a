import { legalNow, setSandboxClock } from '../../platform/database/clock';
import type { Transaction } from '../../platform/database/sql';
import { Problem } from '../../platform/problems/problem';

/** The clock ticks on while it is being set, so a script that sets the same time twice is a little late. */
const STANDING_STILL_MS = 60_000;

/** Once a request exists the clock only goes forwards: what has expired must stay expired. */
export async function moveClock(tx: Transaction, to: Date): Promise<Date> {
  await tx.query('SELECT FROM installation FOR UPDATE');
  const now = await legalNow(tx);
  const inUse = to < now && (await tx.query('SELECT FROM requests LIMIT 1')).length > 0;
  if (!inUse) {
    await setSandboxClock(tx, to);
  } else if (now.getTime() - to.getTime() > STANDING_STILL_MS) {
    const params = { now: now.toISOString() };
    throw new Problem(
      409,
      'clock-only-forwards',
      `It is ${params.now} in this sandbox. Once a request exists, the clock only moves forwards.`,
      { params },
    );
  }
  return legalNow(tx);
}
