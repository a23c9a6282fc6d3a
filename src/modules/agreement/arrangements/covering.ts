import { type Caller, isStaff } from '../../accounts/caller';
import type { Sql, Statement } from '../../../platform/database/sql';
import { AnId, AText } from '../../../platform/http/properties';
import type { Day } from '../../../domain/procedure/calendar';
import type { Country } from '../../../domain/procedure/parties';

export class CoveringArrangementDto {
  @AnId() id!: string;
  @AText() title!: string;
  @AText() frenchOperator!: string;
  @AText() spanishOperator!: string;
}

export interface Carrier {
  country: Country;
  /** Null when the operator is not known: any operator's arrangement may then cover it. */
  operatorId: string | null;
  frequencyMhz: number;
  day: Day;
}

const COVERING: Statement = {
  name: 'arrangements-covering',
  text: `
    SELECT a.id, a.title, fr.name AS "frenchOperator", es.name AS "spanishOperator"
    FROM arrangements a
    JOIN operators fr ON fr.id = a.french_operator_id
    JOIN operators es ON es.id = a.spanish_operator_id
    WHERE a.approved_by_france_on IS NOT NULL AND a.approved_by_spain_on IS NOT NULL
      AND ($2::uuid IS NULL OR $2 = CASE $1 WHEN 'FR' THEN fr.id ELSE es.id END)
      AND $3 BETWEEN a.from_mhz AND a.to_mhz
      AND $4 BETWEEN a.starts_on AND coalesce(a.ends_on, 'infinity')
      AND $4 < coalesce(a.revoked_on, 'infinity')
      AND ($5 OR $6::uuid IN (fr.id, es.id))
    ORDER BY a.position`,
};

/** Section 6: the arrangements approved by both sides that may cover a carrier. Advice only. */
export function arrangementsCovering(
  sql: Sql,
  { country, operatorId, frequencyMhz, day }: Carrier,
  caller: Pick<Caller, 'role' | 'operatorId'>,
): Promise<CoveringArrangementDto[]> {
  const seesAll = isStaff(caller);
  return sql.query(COVERING, [country, operatorId, frequencyMhz, day, seesAll, caller.operatorId]);
}
