import { LessThanOrEqual } from 'typeorm';
import { AgreementAct } from '../../agreement/history/agreement-act.entity';
import { Revision } from '../../agreement/history/revision.entity';
import { agreementOn } from '../../agreement/in-force';
import type { Sql } from '../../../platform/database/sql';
import type { Day } from '../../../domain/procedure/calendar';
import { canonicalJson } from '../../../domain/procedure/canonical-json';
import type { RequestState } from '../../../domain/procedure/state';

/** What a certificate must say of the agreement under which its request was lodged. */
export interface Basis {
  /** Set if the agreement had ended by the day of the lodging. */
  endedOn: Day | null;
  /** The proposal of its revised terms, or the consent to them, if one side recorded it for the other. */
  onOneSidesWord: AgreementAct | undefined;
}

export async function loadBasis(sql: Sql, { lodged, terms }: RequestState): Promise<Basis> {
  const revisions = await sql.manager.find(Revision, {
    where: { status: 'accepted', effectiveFrom: LessThanOrEqual(lodged.on) },
    order: { effectiveFrom: 'DESC', position: 'DESC' },
  });
  // The latest may have been accepted after the lodging, on the same day.
  const revision = revisions.find(
    ({ responseDays, reminderDays, rollOver, holidays }) =>
      canonicalJson({ responseDays, reminderDays, rollOver, holidays }) === canonicalJson(terms),
  );
  const acts = revision ? await sql.manager.findBy(AgreementAct, { revisionId: revision.id }) : [];
  return {
    endedOn: (await agreementOn(sql, lodged.on)).endedOn,
    onOneSidesWord: acts.find(
      ({ administration, actor }) => administration !== actor.administration,
    ),
  };
}
