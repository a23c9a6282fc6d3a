import type { Database } from '../../src/platform/database/database';

const TOWNS = [
  'hendaye',
  'biriatou',
  'urrugne',
  'sare',
  'ainhoa',
  'arneguy',
  'larrau',
  'urdos',
  'laruns',
  'gavarnie',
  'luchon',
  'fos',
  'aulus',
  'porta',
  'osseja',
  'ceret',
  'perthus',
  'cerbere',
];

/** As `newRequestId` makes them, for 500 lodgings in the same millisecond. */
const TIME_ORDERED_ID = `(lpad(to_hex((extract(epoch FROM now()) * 1000)::bigint + row_number() OVER () / 500), 12, '0')
  || '7' || right(replace(gen_random_uuid()::text, '-', ''), 19))::uuid`;

const LODGED_AT = `t.lodged_at + c.number * interval '1 millisecond'`;

/** The columns that differ in a copy. `c` is the copy's row of `copies`, and `t` the row copied. */
const CHANGES: Record<string, Record<string, string>> = {
  requests: {
    id: 'c.id',
    reference: 'c.reference',
    lodged_at: LODGED_AT,
    station: `jsonb_set(t.station, '{name}', to_jsonb(c.name))`,
    // Nine copies in a row make a site.
    station_key: `c.number / 9 || t.station_key`,
    search_text: `c.name || E'\\n' || lower(c.reference) || E'\\n' || split_part(t.search_text, E'\\n', 3)`,
  },
  request_states: { lodged_at: LODGED_AT },
  deadlines: {},
  extensions: { id: 'gen_random_uuid()' },
  questions: { id: 'gen_random_uuid()' },
  screenings: { margin_db: 'c.number % 60 - 30', result: `'{}'` },
  events: {
    data: `CASE t.sequence WHEN 1
      THEN jsonb_set(t.data, '{station,name}', to_jsonb(c.name)) || jsonb_build_object('reference', c.reference)
      ELSE t.data END`,
  },
};

/**
 * Copies requests in SQL, each `times` over with its own id, reference and name: a million real
 * lodgings would take longer than the measurements. The copies' digests do not verify.
 */
export async function cloneRequests(
  database: Database,
  ids: string[],
  times: number,
): Promise<void> {
  await database.transaction(async () => {
    await database.query(
      `SET LOCAL session_replication_role = replica; SET LOCAL maintenance_work_mem = '256MB'`,
    );
    await database.query(
      'CREATE TEMPORARY TABLE copies (original uuid, id uuid, number bigint, reference text, name text) ON COMMIT DROP',
    );
    await database.query(
      `INSERT INTO copies
       SELECT original, ${TIME_ORDERED_ID}, number, prefix || lpad(number::text, greatest(6, length(number::text)), '0'),
         ($3::text[])[1 + number % cardinality($3::text[])] || ' ' || (100000 + number * 7919 % 1899991)
       FROM (SELECT id AS original, left(reference, 8) AS prefix, nextval('reference_numbers_' || lower(requester)) AS number
             FROM requests, generate_series(1, $2) WHERE id = ANY ($1) ORDER BY lodged_at) AS numbered`,
      [ids, times, TOWNS],
    );
    await database.query('ANALYZE copies');
    const [search] = await database.query<{ create: string }>(
      `SELECT pg_get_indexdef('requests_by_text'::regclass) AS create`,
    );
    await database.query('DROP INDEX requests_by_text');
    for (const [table, own] of Object.entries(CHANGES)) {
      const changes: Record<string, string> = { request_id: 'c.id', ...own };
      const columns = await database.query<{ name: string }>(
        'SELECT attname AS name FROM pg_attribute WHERE attrelid = $1::regclass AND attnum > 0 AND NOT attisdropped ORDER BY attnum',
        [table],
      );
      const values = columns.map(({ name }) => changes[name] ?? `t.${name}`);
      const key = table === 'requests' ? 'id' : 'request_id';
      await database.query(
        `INSERT INTO ${table} SELECT ${values.join(', ')}
        FROM copies c JOIN (SELECT * FROM ${table} WHERE ${key} = ANY ($1)) t ON t.${key} = c.original ORDER BY c.number`,
        [ids],
      );
    }
    await database.query(search!.create);
    await database.query('CALL recount_closed_requests()');
  });
}
