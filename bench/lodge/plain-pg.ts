import { randomUUID } from 'node:crypto';
import { Pool } from 'pg';

type Row = Record<string, unknown>;

let lastNumber = 0;

/** A UUID that begins with the time, like Bidasoa's own, so that the indexes grow at one end. */
function newRequestId(): string {
  const time = Date.now().toString(16).padStart(12, '0');
  return `${time.slice(0, 8)}-${time.slice(8)}-7${randomUUID().slice(15)}`;
}

/** Writes the rows of one lodging `count` times: each a transaction of one prepared statement. */
export async function lodgeWithPlainPg(
  url: string,
  parts: { table: string; row: Row }[],
  count: number,
  connections: number,
): Promise<void> {
  let parameter = 0;
  const inserts = parts.map(({ table, row }) => {
    const columns = Object.keys(row).map((key) =>
      key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`),
    );
    return `new_${table} AS (INSERT INTO ${table} (${columns}) VALUES (${columns.map(() => `$${++parameter}`)}))`;
  });
  const statement = { name: 'lodge', text: `WITH ${inserts.join(', ')} SELECT` };

  const pool = new Pool({ connectionString: url, max: connections, options: '-c jit=off' });
  let left = count;
  const connection = async (): Promise<void> => {
    const client = await pool.connect();
    while (left-- > 0) {
      const id = newRequestId();
      const reference = `FR-2027-${String(++lastNumber).padStart(6, '0')}`;
      const searchText = String(parts[0]!.row.searchText).replace(
        /fr-\d+-\d+/,
        reference.toLowerCase(),
      );
      const own: Row = { id, requestId: id, reference, searchText };
      const values = parts.flatMap(({ row }) =>
        Object.entries(row).map(
          ([key, value]) => own[key] ?? (key === 'attachments' ? '[]' : value),
        ),
      );
      await client.query('BEGIN');
      await client.query({ ...statement, values });
      await client.query('COMMIT');
    }
    client.release();
  };
  await Promise.all(Array.from({ length: connections }, connection));
  await pool.end();
}
