import { Injectable } from '@nestjs/common';
import { Database } from '../../../platform/database/database';
import type { Caller } from '../../accounts/caller';
import type { RequestFilters } from '../reading/request-filters';
import { selectRequests, SITE } from '../reading/select-requests';
import { clearanceSql } from '../storage/clearance-sql';
import { statusSql } from '../storage/status-sql';
import type { SitePositionDto } from './position.dto';

/** Sites are looked for among this many requests, so that a large register is not read whole. */
const MOST_REQUESTS = 100_000;

export interface PlacedSite extends Omit<SitePositionDto, 'name'> {
  /** Of its stations, the latest first. */
  names: string[];
}

@Injectable()
export class PositionsRepository {
  constructor(private readonly database: Database) {}

  async latestSites(
    caller: Caller,
    filters: RequestFilters,
    limit: number,
    now: Date,
  ): Promise<{ ids: string[]; truncated: boolean }> {
    const { text, values, bind, lodgedAt } = selectRequests(caller, filters, now);
    const rows = await this.database.query<{ id: string; seen: number }>(
      `SELECT id, sum(count(*)) OVER ()::integer AS seen
       FROM (SELECT ${SITE} AS id, r.lodged_at ${text}
         ORDER BY ${lodgedAt} DESC LIMIT ${MOST_REQUESTS + 1}) AS latest
       GROUP BY id ORDER BY max(lodged_at) DESC, id COLLATE "C" LIMIT ${bind(limit + 1)}`,
      values,
    );
    return {
      ids: rows.slice(0, limit).map(({ id }) => id),
      truncated: rows.length > limit || (rows[0]?.seen ?? 0) > MOST_REQUESTS,
    };
  }

  /** Counts every matching request of these sites, since one that was left out might be the held one. */
  place(caller: Caller, filters: RequestFilters, ids: string[], now: Date): Promise<PlacedSite[]> {
    const { text, values, bind } = selectRequests(caller, filters, now);
    const at = bind(now.toISOString());
    return this.database.query(
      `WITH matching AS (
         SELECT ${SITE} COLLATE "C" AS id, r.operator_id, r.reference, r.lodged_at,
           r.station ->> 'name' AS name, (r.station ->> 'azimuthDeg')::float8 AS azimuth,
           (r.station ->> 'latitude')::float8 AS latitude, (r.station ->> 'longitude')::float8 AS longitude,
           ${statusSql('s', at)} AS status, ${clearanceSql('r', 's', () => at)} AS clearance
         ${text} AND ${SITE} = ANY (${bind(ids)})
       ), standings AS (
         SELECT id, json_agg(json_build_object('status', status, 'clearance', clearance, 'count', count)
           ORDER BY status, clearance) AS standings
         FROM (SELECT id, status, clearance, count(*) FROM matching GROUP BY 1, 2, 3) AS counted GROUP BY id
       ), sites AS (
         SELECT id, operator_id, count(*)::integer AS count, max(lodged_at) AS latest,
           min(latitude) AS latitude, min(longitude) AS longitude, min(reference) AS reference,
           array_agg(name ORDER BY lodged_at DESC, reference DESC) AS names, json_agg(DISTINCT azimuth) AS azimuths
         FROM matching GROUP BY id, operator_id
       )
       SELECT sites.id, names, o.name AS operator, latitude, longitude, count, reference,
         azimuths AS "azimuthsDeg", standings
       FROM sites JOIN standings USING (id) LEFT JOIN operators o ON o.id = operator_id
       ORDER BY latest DESC, sites.id`,
      values,
    );
  }
}
