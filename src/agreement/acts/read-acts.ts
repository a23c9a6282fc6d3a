import type { Sql } from '../../database/sql';
import type { AgreementActDto } from './act.dto';

type Row = Omit<AgreementActDto, 'recordedAt'> & { subjectId: string; recordedAt: Date };

const ACTS = `
  SELECT coalesce(revision_id, notice_id, arrangement_id) AS "subjectId", type, act.administration,
    occurred_on AS "occurredOn", recorded_at AS "recordedAt", users.name AS "recordedBy",
    users.administration <> act.administration AS "onBehalf", reason,
    (SELECT coalesce(json_agg(json_build_object(
       'id', file.id, 'filename', filename, 'size', size, 'sha256', sha256) ORDER BY filename), '[]')
     FROM attachments file WHERE file.id = ANY (attachment_ids)) AS attachments
  FROM agreement_acts act JOIN users ON users.id = recorded_by
  WHERE coalesce(revision_id, notice_id, arrangement_id) = ANY ($1)
  ORDER BY act.id`;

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
