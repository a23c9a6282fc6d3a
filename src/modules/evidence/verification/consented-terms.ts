import type { AgreementAct } from '../../agreement/history/agreement-act.entity';
import type { Deed } from '../../agreement/history/deed';
import { SIGNED_TERMS } from '../../../domain/procedure/signed-terms';
import type { Day } from '../../../domain/procedure/calendar';
import { canonicalJson } from '../../../domain/procedure/canonical-json';
import type { Terms } from '../../../domain/procedure/terms';

/** A lodging does not wait for a consent that is being committed, so it may miss one this recent. */
const COMMIT_MARGIN_MS = 3_600_000;

export type TermsCheck = (terms: Terms, lodgedOn: Day, recordedAt: Date) => boolean;

/** In the order in which they give way to each other, as in `agreementOn`. */
function acceptedRevisions(
  acts: AgreementAct[],
): { effectiveFrom: Day; terms: Terms; acceptedAt: Date }[] {
  const consents = acts.filter(({ type }) => type === 'revision-accepted');
  return acts
    .flatMap((act) => {
      const deed = act as Deed;
      const consent = consents.find(({ revisionId }) => revisionId === act.revisionId);
      if (deed.type !== 'revision-proposed' || !consent) return [];
      return { ...deed.data, acceptedAt: consent.recordedAt };
    })
    .sort(
      (a, b) =>
        Number(a.effectiveFrom > b.effectiveFrom) - Number(a.effectiveFrom < b.effectiveFrom),
    );
}

/**
 * Whether a request got the terms that both sides had consented to. A revision's row that was
 * edited for a while and then put back leaves no other trace.
 */
export function termsCheckOf(acts: AgreementAct[]): TermsCheck {
  const revisions = acceptedRevisions(acts).reverse();
  return (terms, lodgedOn, recordedAt) => {
    const given = canonicalJson(terms);
    for (const revision of revisions) {
      if (revision.effectiveFrom > lodgedOn) continue;
      if (given === canonicalJson(revision.terms)) return true;
      if (recordedAt.getTime() - revision.acceptedAt.getTime() > COMMIT_MARGIN_MS) return false;
    }
    return given === canonicalJson(SIGNED_TERMS);
  };
}
