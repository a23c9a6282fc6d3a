import { Injectable } from '@nestjs/common';
import { Database } from '../../../platform/database/database';
import { type Page, toPage } from '../../../platform/http/paging';
import type { Caller } from '../../accounts/caller';
import type { BatchEntity } from '../entities/batch.entity';
import { handlerJsonSql } from '../storage/handling-sql';
import { cursorParts, orderRequests, type Place } from '../reading/order-requests';
import type { Listing } from '../reading/register.repository';
import type { RequestFilters } from '../reading/request-filters';
import { selectRequests, SITE } from '../reading/select-requests';
import { clearanceSql, holdsSql } from '../storage/clearance-sql';
import { statusSql } from '../storage/status-sql';
import type { ProgressDto } from './batch.dto';

const STAGE = 'status, clearance, holds, "lastDay", "inService", ended';

@Injectable()
export class BatchesRepository {
  constructor(private readonly database: Database) {}

  /** The batches in which some request matches the filters. */
  async list(caller: Caller, listing: Listing, now: Date): Promise<Page<BatchEntity>> {
    const selection = selectRequests(caller, listing, now);
    const { text, values, bind, isFiltered } = selection;
    const { key, direction, isBeyond } = orderRequests(selection, listing, now);
    const isByDue = listing.sort === 'due';
    const matching = `JOIN (SELECT r.batch_id AS id, min(${key}) AS due ${text} AND r.batch_id IS NOT NULL
      GROUP BY r.batch_id) AS matching USING (id)`;
    const place = isByDue ? 'due' : 'recorded_at';
    const rows = await this.database.query<BatchEntity & Place>(
      `SELECT id, requester, name, size, recorded_at AS "recordedAt", ${place} AS key, id::text AS reference
       FROM batches ${isFiltered || isByDue ? matching : ''} WHERE ${isBeyond(place, 'id::text')}
       ORDER BY key ${direction}, reference ${direction} LIMIT ${bind(listing.limit + 1)}`,
      values,
    );
    return toPage(rows, listing.limit, cursorParts, ({ key, reference, ...batch }) => batch);
  }

  /** Of the requests that match the filters, in the order of `batchIds`. */
  async progress(
    caller: Caller,
    batchIds: string[],
    filters: RequestFilters,
    now: Date,
  ): Promise<ProgressDto[]> {
    if (batchIds.length === 0) return [];
    const { text, values, bind } = selectRequests(caller, filters, now);
    const at = bind(now.toISOString());
    return this.database.query(
      `SELECT progress.* FROM unnest(${bind(batchIds)}::uuid[]) WITH ORDINALITY AS batch (id, position),
       LATERAL (
         WITH found AS (
           SELECT ${SITE} AS site, r.operator_id, m.result IS NULL AND m.failure IS NULL AS unscreened,
             ${statusSql('s', at)} AS status, ${clearanceSql('r', 's', () => at)} AS clearance,
             ${holdsSql('s')} AS holds, s.in_service_until IS NOT NULL AS ended,
             s.in_service_from IS NOT NULL AND s.in_service_until IS NULL AS "inService",
             CASE WHEN ${statusSql('s', at)} <> 'deemed-positive' THEN s.last_day END AS "lastDay",
             ${handlerJsonSql(bind(caller.administration))} AS handler
           ${text} AND r.batch_id = batch.id
         ), stages AS (
           SELECT ${STAGE}, count(*) AS requests FROM found GROUP BY ${STAGE} ORDER BY "lastDay", status
         ), shares AS (
           SELECT handler ->> 'id' AS id, handler ->> 'name' AS name, count(*) AS requests
           FROM found WHERE handler IS NOT NULL GROUP BY handler ORDER BY requests DESC, name
         )
         SELECT count(*)::integer AS requests, count(DISTINCT site)::integer AS sites,
           ARRAY(SELECT name FROM operators WHERE id IN (SELECT operator_id FROM found) ORDER BY name_key) AS operators,
           (SELECT coalesce(json_agg(stages), '[]') FROM stages) AS stages,
           (SELECT coalesce(json_agg(shares), '[]') FROM shares) AS handlers,
           count(*) FILTER (WHERE unscreened)::integer AS unscreened
         FROM found
       ) AS progress ORDER BY position`,
      values,
    );
  }
}
