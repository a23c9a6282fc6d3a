import { Problem } from '../problems/problem';
import type { Database } from './database';
import { isOutage } from './outage';

export const INSTALL_TRIGRAMS =
  "Install PostgreSQL's contrib package (postgresql18-contrib or postgresql-contrib on Red Hat).";

const GRANT_TRIGRAMS =
  'Have the owner of the database run CREATE EXTENSION pg_trgm, and grant USAGE on its schema.';

const INSUFFICIENT_PRIVILEGE = '42501';

async function schemaOfTrigrams(database: Database): Promise<string | undefined> {
  const [found] = await database.query<{ schema: string }>(
    "SELECT extnamespace::regnamespace::text AS schema FROM pg_extension WHERE extname = 'pg_trgm'",
  );
  return found?.schema;
}

/**
 * Makes sure that the extension of the search index works, and lets the migrations of this
 * transaction find it in whichever schema it lives. Queries use the index without naming it.
 */
export async function requireTrigrams(database: Database): Promise<void> {
  try {
    if (!(await schemaOfTrigrams(database))) await database.query('CREATE EXTENSION pg_trgm');
    const schema = await schemaOfTrigrams(database);
    // The catalogue still lists an extension whose library is gone. Only a call loads the library.
    await database.query(`SELECT ${schema}.show_trgm('')`);
    await database.query(
      "SELECT set_config('search_path', current_setting('search_path') || ', ' || $1, true)",
      [schema],
    );
  } catch (error) {
    if (isOutage(error)) throw error;
    const { code, message } = error as NodeJS.ErrnoException;
    const advice = code === INSUFFICIENT_PRIVILEGE ? GRANT_TRIGRAMS : INSTALL_TRIGRAMS;
    const detail = `Bidasoa needs PostgreSQL's extension pg_trgm: ${message}. ${advice}`;
    throw new Problem(503, 'bad-setting', detail);
  }
}
