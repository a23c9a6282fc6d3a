import { Injectable } from '@nestjs/common';
import { type Country, neighbourOf } from '../../../domain/procedure/parties';
import type { ListedStation } from '../../../domain/stations/listed-station';
import { rangesAround } from '../../../domain/stations/overlap';
import { POLARISATIONS } from '../../../domain/stations/station';
import { Database } from '../../../platform/database/database';
import { hasClearanceSql } from '../../requests/storage/clearance-sql';
import type { Crowd } from './count-concerned';
import { cellsAround, type Spot } from './reach';

export interface Candidate {
  station: ListedStation;
  operator: string | null;
  /** Set for an assignment. */
  reference: string | null;
  listed: boolean;
  /** An assignment and its row in the list may disagree, and either could be the one on air. */
  codeGroups: (number | null)[];
}

const SPOT = `(station -> 'latitude')::float8 AS latitude, (station -> 'longitude')::float8 AS longitude,
  (station -> 'frequencyMhz')::float8 AS "frequencyMhz"`;

const IS_NEAR = `cell_of(station) = ANY ($2) AND (station -> 'frequencyMhz')::numeric <@ $3::nummultirange`;

// Without its polarisation, a request's station_key is a carrier_key.
const NEAR = `
  SELECT station, operator_id, NULL AS reference, carrier_key FROM own_stations
  WHERE administration = $1 AND ${IS_NEAR}
  UNION ALL
  SELECT station, r.operator_id, reference, rtrim(station_key, '${POLARISATIONS.join('')}')
  FROM requests r JOIN request_states s ON s.request_id = r.id
  WHERE r.requester = $1 AND ${IS_NEAR}
    AND ${hasClearanceSql('r', 's', ['cleared', 'cleared-with-conditions'], () => '$4')}`;

/** A row of the list gives way to an assignment for the same carrier on the same antenna. */
const eachOnce = (columns: string): string => `(
  SELECT ${columns}, reference, bool_or(reference IS NOT NULL) OVER same AS assigned
  FROM (${NEAR}) AS near WINDOW same AS (PARTITION BY carrier_key)
) AS found WHERE reference IS NOT NULL OR NOT assigned`;

const CROWDS = `SELECT latitude, longitude, "frequencyMhz", count(*)::integer AS stations
  FROM ${eachOnce(SPOT)} GROUP BY 1, 2, 3`;

const CANDIDATES = `
  SELECT station, (SELECT name FROM operators WHERE id = operator_id) AS operator, reference, listed,
    CASE WHEN assigned THEN groups ELSE jsonb_build_array(station -> 'codeGroup') END AS "codeGroups"
  FROM ${eachOnce(`station, operator_id, bool_or(reference IS NULL) OVER same AS listed,
    jsonb_agg(station -> 'codeGroup') OVER same AS groups`)}`;

function valuesFor(side: Country, spots: Spot[], now: Date): unknown[] {
  const carriers = new Set(spots.map(({ frequencyMhz }) => frequencyMhz));
  const ranges = [...carriers].flatMap(rangesAround).map((range) => `[${range.join()}]`);
  return [side, cellsAround(spots), `{${ranges.join()}}`, now.toISOString()];
}

/** Finds a side's stations and assignments roughly, by an index. `isConcerned` has the last word. */
@Injectable()
export class ConcernedRepository {
  constructor(private readonly database: Database) {}

  candidates(side: Country, newcomer: Spot, now: Date): Promise<Candidate[]> {
    return this.database.query(CANDIDATES, valuesFor(side, [newcomer], now));
  }

  crowds(side: Country, newcomers: Spot[], now: Date): Promise<Crowd[]> {
    return this.database.query(CROWDS, valuesFor(side, newcomers, now));
  }

  /** Those of these requests that were made to this side. */
  incoming(side: Country, references: string[]): Promise<(Spot & { reference: string })[]> {
    return this.database.query(
      `SELECT reference, ${SPOT} FROM requests WHERE reference = ANY ($1) AND requester = $2`,
      [references, neighbourOf(side)],
    );
  }
}
