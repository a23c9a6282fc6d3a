import type { Authority } from './acts';
import { circumstancesOf, occurredTooEarly } from './circumstances';
import type { Event } from './events';
import { isRefusal, type Refusal } from './refusal';
import { ENTRY_INTO_FORCE, lastDayOf, type Terms } from './terms';

/** A request's first event. `particulars` say what is lodged; no rule of the procedure reads them. */
export function lodge(
  authority: Authority,
  particulars: object,
  terms: Terms,
  now: Date,
): Event | Refusal {
  const circumstances = circumstancesOf(authority, 1, now);
  if (isRefusal(circumstances)) return circumstances;
  if (authority.occurredOn && authority.occurredOn < ENTRY_INTO_FORCE) {
    return occurredTooEarly(ENTRY_INTO_FORCE, "the agreement's entry into force");
  }
  const lastDay = lastDayOf('response', circumstances.effectiveOn, terms);
  return { type: 'lodged', data: { ...particulars, terms, lastDay }, ...circumstances };
}
