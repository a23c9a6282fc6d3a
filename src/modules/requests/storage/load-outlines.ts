import type { Sql } from '../../../platform/database/sql';
import type { Event } from '../../../domain/procedure/events';
import { type Outline, outlineOf } from '../history/outline';

type Row = [
  digest: string,
  sequence: number,
  type: string,
  administration: string | null,
  recordedBy: string | null,
  effectiveOn: string,
  effectiveAt: number,
  recordedAt: number,
  data: object,
  version: number,
  dispatch: object | null,
];

// One JSON value for each request, since the driver takes longer over a field than JSON.parse does.
const LOAD_OUTLINES = {
  name: 'load-outlines',
  text: `
    SELECT array_to_json(ARRAY(
      SELECT json_build_array(digest, sequence, type, administration, recorded_by, effective_on,
        (date_part('epoch', effective_at) * 1000)::bigint,
        (date_part('epoch', recorded_at) * 1000)::bigint,
        CASE sequence WHEN 1 THEN data - 'station' ELSE data END, version, dispatch)
      FROM events WHERE request_id = given.id ORDER BY sequence)) AS rows
    FROM unnest((SELECT $1::uuid[])) WITH ORDINALITY AS given (id, position) ORDER BY position`,
};

function eventOf(row: Row): Event {
  const [, sequence, type, administration, recordedBy, effectiveOn, effective, recorded, data] =
    row;
  const [effectiveAt, recordedAt] = [new Date(effective), new Date(recorded)];
  return {
    type,
    data,
    sequence,
    administration,
    recordedBy,
    effectiveOn,
    effectiveAt,
    recordedAt,
    version: row[9],
    dispatch: row[10],
  } as Event;
}

/** In the order of `ids`, which must be those of existing requests. */
export async function loadOutlines(sql: Sql, ids: readonly string[]): Promise<Outline[]> {
  const histories = await sql.query<{ rows: Row[] }>(LOAD_OUTLINES, [ids]);
  return histories.map(({ rows }, index) => {
    const [digest, sequence] = rows.at(-1)!;
    return outlineOf(ids[index]!, rows.map(eventOf), { sequence, digest });
  });
}
