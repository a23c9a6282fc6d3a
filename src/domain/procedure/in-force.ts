import type { Day } from './calendar';
import { SIGNED_TERMS } from './signed-terms';
import type { Terms } from './terms';

export interface AgreementInForce {
  terms: Terms;
  /** Set when a notice under section 8 has run out by that day: nothing can be lodged. */
  endedOn: Day | null;
}

/** All that has changed the signed agreement, or is going to. */
export interface Amendments {
  /** The accepted ones, the latest first. Of two from the same day, the later one stands. */
  revisions: (Terms & { effectiveFrom: Day })[];
  endsOn: Day | null;
}

/** What governs a request lodged on `day`. */
export function inForceOn({ revisions, endsOn }: Amendments, day: Day): AgreementInForce {
  const endedOn = endsOn && endsOn <= day ? endsOn : null;
  const revision = revisions.find(({ effectiveFrom }) => effectiveFrom <= day);
  if (!revision) return { terms: SIGNED_TERMS, endedOn };
  const { effectiveFrom, ...terms } = revision;
  return { terms, endedOn };
}
