import { Injectable } from '@nestjs/common';
import type { Country } from '../../../domain/procedure/parties';
import { sameCarrierKey } from '../../../domain/stations/same-station';
import { Database } from '../../../platform/database/database';
import type { Particulars } from '../history/recorded-event';
import { supersederSql } from './clearance-sql';

// A station's key is its carrier's key followed by a polarisation, whose letters sort before `~`.
const FIND_REPEATS = `
    SELECT (
      SELECT json_build_object('id', r.id, 'reference', r.reference, 'operatorId', r.operator_id)
      FROM requests r
      WHERE r.station_key > given.key AND r.station_key < given.key || '~'
        AND (SELECT recorded_status <> 'withdrawn' AND in_service_until IS NULL
          FROM request_states WHERE request_id = r.id)
        AND (given.replaces IS NULL OR r.id NOT IN (SELECT id FROM line_of(given.replaces)))
        AND ${supersederSql('r', () => '$3')} IS NULL
      ORDER BY r.station_key LIMIT 1) AS repeats
    FROM unnest((SELECT $1::text[]), (SELECT $2::uuid[])) WITH ORDINALITY AS given (key, replaces, position)
    ORDER BY position`;

const SUCCESSORS_IN_LINE = `
    SELECT DISTINCT ON (given.id) given.id, r.reference
    FROM unnest($1::uuid[]) AS given (id) CROSS JOIN later_in_line(given.id) later
    JOIN requests r ON r.id = later.id JOIN request_states s ON s.request_id = later.id
    WHERE s.recorded_status NOT IN ('refused', 'withdrawn') OR later.id = ANY ($1)
    ORDER BY given.id, later.place DESC`;

/** What only a lodging asks of the database. */
@Injectable()
export class LodgingsRepository {
  constructor(private readonly database: Database) {}

  /** Numbers for references. Those of a lodging that is then refused stay unused. */
  async drawNumbers(requester: Country, count: number): Promise<string[]> {
    const rows = await this.database.query<{ number: string }>(
      'SELECT nextval($1::regclass) AS number FROM generate_series(1, $2)',
      [`reference_numbers_${requester.toLowerCase()}`, count],
    );
    return rows.map(({ number }) => number);
  }

  /** By the id of each of these that has one, the reference of a replacement that is open or agreed. */
  async liveReplacementsOf(ids: readonly string[]): Promise<Map<string, string>> {
    return this.references(
      `SELECT replaces_id AS id, reference FROM requests JOIN request_states ON request_id = id
       WHERE replaces_id = ANY ($1::uuid[]) AND recorded_status NOT IN ('refused', 'withdrawn')`,
      ids,
    );
  }

  /** Likewise, the last of the later requests of its line that are open, agreed or among `ids`. */
  async successorsInLine(ids: readonly string[]): Promise<Map<string, string>> {
    return this.references(SUCCESSORS_IN_LINE, ids);
  }

  /** For each lodging, a request outside its line for the same station that is open, in force or refused. */
  async findRepeats(
    lodgings: readonly Omit<Particulars, 'reference' | 'batchId'>[],
    now: Date,
  ): Promise<Particulars['repeats'][]> {
    const rows = await this.database.query<{ repeats: Particulars['repeats'] | null }>(
      FIND_REPEATS,
      [
        lodgings.map(({ station }) => sameCarrierKey(station)),
        lodgings.map(({ replaces }) => replaces?.id ?? null),
        now.toISOString(),
      ],
    );
    return rows.map(({ repeats }) => repeats ?? undefined);
  }

  private async references(query: string, ids: readonly string[]): Promise<Map<string, string>> {
    const rows = await this.database.query<{ id: string; reference: string }>(query, [ids]);
    return new Map(rows.map(({ id, reference }) => [id, reference]));
  }
}
