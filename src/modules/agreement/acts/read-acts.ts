import type { Sql } from '../../../platform/database/sql';
import type { AgreementActDto } from './act.dto';

type Row = Omit<AgreementActDto, 'recordedAt'> & { subjectId: string; recordedAt: Date };

const ACTS = `
  SELECT coalesce(revision_id, notice_id, arrangement_id) AS "subjectId", type, administration,
    occurred_on AS "occurredOn", recorded_at AS "recordedAt", actor_name AS "recordedBy",
    actor_administration <> administration AS "onBehalf", reason, attachments
  FROM agreement_acts WHERE coalesce(revision_id, notice_id, arrangement_id) = ANY ($1)
  ORDER BY sequence`;

/** Reads the acts on some revisions, notices or arrangements, and gives those of each, oldest first. */
export async function readActs(
  sql: Sql,
  subjects: { id: string }[],
): Promise<(subjectId: string) => AgreementActDto[]> {
  const rows = await sql.query<Row>(ACTS, [subjects.map(({ id }) => id)]);
  return (wanted) =>
    rows.flatMap(({ subjectId, recordedAt, ...act }) =>
      subjectId === wanted ? [{ ...act, recordedAt: recordedAt.toISOString() }] : [],
    );
}
