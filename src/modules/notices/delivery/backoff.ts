export const FIRST_RETRY_SECONDS = 10;
const LONGEST_WAIT_SECONDS = 6 * 3600;
const GIVE_UP_SECONDS = 5 * 24 * 3600;

/**
 * How long to wait after a failure, or `undefined` to give up. It grows with the time spent
 * failing, not with the number of attempts: a new mail sets off an early attempt, and a burst of
 * those must not turn a minute's outage into hours of waiting.
 */
export function secondsUntilRetry(failingForSeconds: number): number | undefined {
  if (failingForSeconds >= GIVE_UP_SECONDS) return undefined;
  return Math.min(FIRST_RETRY_SECONDS + failingForSeconds / 2, LONGEST_WAIT_SECONDS);
}
