import { type Caller, isStaff } from '../../accounts/caller';
import type { Sql } from '../../../platform/database/sql';
import { COUNTRIES } from '../../../domain/procedure/parties';
import { ENTRY_INTO_FORCE } from '../../../domain/procedure/terms';
import { BANDS, MODES, PREFERENTIAL_CODE_GROUPS } from '../../../domain/stations/bands';
import { FIELD_LIMITS, LIMIT_RULES } from '../../../domain/stations/limits';
import { readActs } from '../acts/read-acts';
import { viewpointOf } from '../acts/viewpoint';
import { agreementOn } from '../in-force';
import { describeRevision } from '../revisions/describe-revision';
import { Revision } from '../history/revision.entity';
import { SIGNED_TERMS } from '../../../domain/procedure/signed-terms';
import { describeNotice } from '../withdrawal/describe-notice';
import { WithdrawalNotice } from '../history/withdrawal-notice.entity';
import type { AgreementDto } from './agreement.dto';

const AS_SIGNED = {
  signedTerms: SIGNED_TERMS,
  signedOn: ENTRY_INTO_FORCE,
  bands: [...BANDS],
  limits: LIMIT_RULES.flatMap((rule) => FIELD_LIMITS[rule].map((limit) => ({ rule, ...limit }))),
  codeGroups: MODES.flatMap((mode) =>
    COUNTRIES.map((country) => ({ mode, country, ...PREFERENTIAL_CODE_GROUPS[mode][country] })),
  ),
};

export async function readAgreement(sql: Sql, caller: Caller): Promise<AgreementDto> {
  const viewpoint = await viewpointOf(sql, caller);
  const order = { position: 'DESC' } as const;
  const revisions = await sql.manager.find(Revision, { order });
  const notices = await sql.manager.find(WithdrawalNotice, { order });
  const accepted = revisions.filter(({ status }) => status === 'accepted');
  const starts = accepted.map(({ effectiveFrom }) => effectiveFrom).sort();
  const ends = notices.flatMap(({ endsOn, retractedOn }) => (retractedOn ? [] : [endsOn])).sort();
  // What the Administrations say to each other while they negotiate is theirs alone.
  const actsOf = await readActs(sql, isStaff(caller) ? [...revisions, ...notices] : []);
  return {
    terms: (await agreementOn(sql, viewpoint.today)).terms,
    termsSince: starts.findLast((day) => day <= viewpoint.today) ?? ENTRY_INTO_FORCE,
    endsOn: ends[0] ?? null,
    ...AS_SIGNED,
    revisions: (isStaff(caller) ? revisions : accepted).map((revision) =>
      describeRevision(revision, actsOf(revision.id), viewpoint),
    ),
    withdrawals: notices.map((notice) => describeNotice(notice, actsOf(notice.id), viewpoint)),
  };
}
