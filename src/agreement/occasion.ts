import type { Sql } from '../database/sql';
import type { Country } from '../procedure/parties';

/** What a decision or a view depends on, besides the request itself. */
export interface Occasion {
  now: Date;
  /** The Administration that takes part by correspondence, if one does. */
  absent: Country | null;
  /** Spares each request a look-up while operators have made no arrangement. */
  arrangementsExist: boolean;
}

export const OCCASION_COLUMNS = `legal_now() AS now,
  (SELECT code FROM administrations WHERE by_correspondence) AS absent,
  EXISTS (SELECT FROM arrangements) AS "arrangementsExist"`;

/** A writer reads this after taking its locks: an act counts from when it can no longer be overtaken. */
export async function readOccasion(sql: Sql): Promise<Occasion> {
  const [occasion] = await sql.query<Occasion>({
    name: 'read-occasion',
    text: `SELECT ${OCCASION_COLUMNS}`,
  });
  return occasion!;
}
