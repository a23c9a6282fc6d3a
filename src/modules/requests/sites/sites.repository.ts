import { Injectable } from '@nestjs/common';
import { Database } from '../../../platform/database/database';
import { encodeCursor, type Page } from '../../../platform/http/paging';
import type { Caller } from '../../accounts/caller';
import { cursorParts, orderRequests, type Place } from '../reading/order-requests';
import { RankingRepository } from '../reading/ranking.repository';
import type { Listing } from '../reading/register.repository';
import { selectRequests, SITE } from '../reading/select-requests';
import { MOST_IN_A_PAGE, MOST_IN_A_SITE } from './site.dto';

/** The number of requests that are looked at for each site asked for. */
const LOOK_AHEAD = 12;

export interface FoundSite {
  id: string;
  total: number;
  requestIds: string[];
}

/**
 * A site stands where the first of its matching requests would. Grouping the whole register would
 * read all of it, so a page takes the next requests in order and then gathers their sites.
 */
@Injectable()
export class SitesRepository {
  constructor(
    private readonly database: Database,
    private readonly ranking: RankingRepository,
  ) {}

  async list(caller: Caller, asked: Listing, now: Date): Promise<Page<FoundSite>> {
    const listing = await this.ranking.prepare(caller, asked, now);
    const items: FoundSite[] = [];
    let requests = 0;
    let { cursor } = listing;
    for (;;) {
      const size = Math.min(listing.limit * LOOK_AHEAD, MOST_IN_A_PAGE);
      const ahead = await this.ahead(caller, { ...listing, cursor, limit: size }, now);
      const ids = [...new Set(ahead.map(({ site }) => site))];
      for (const site of await this.gather(caller, { ...listing, cursor }, ids, now)) {
        if (items.length === listing.limit || requests >= MOST_IN_A_PAGE)
          return { items, nextCursor: cursor! };
        items.push(site);
        requests += site.requestIds.length;
        cursor = encodeCursor(...cursorParts(site));
      }
      if (ahead.length < size) return { items, nextCursor: null };
      cursor = encodeCursor(...cursorParts(ahead.at(-1)!));
    }
  }

  /** How many requests the caller can see on each of these sites, whatever the filters. */
  async sizes(caller: Caller, sites: string[], now: Date): Promise<Map<string, number>> {
    const { text, values, bind } = selectRequests(caller, {}, now);
    const rows = await this.database.query<{ site: string; size: number }>(
      `SELECT ${SITE} AS site, count(*)::integer AS size ${text}
       AND ${SITE} = ANY (${bind(sites)}) GROUP BY 1`,
      values,
    );
    return new Map(rows.map(({ site, size }) => [site, size]));
  }

  private ahead(
    caller: Caller,
    listing: Listing,
    now: Date,
  ): Promise<(Place & { site: string })[]> {
    const selection = selectRequests(caller, listing, now);
    const { text, values, bind } = selection;
    const { key, direction, isBeyond } = orderRequests(selection, listing, now);
    return this.database.query(
      `SELECT ${SITE} AS site, ${key} AS key, r.reference ${text} AND ${isBeyond(key, 'r.reference')}
       ORDER BY key ${direction}, r.reference ${direction} LIMIT ${bind(listing.limit)}`,
      values,
    );
  }

  /** Those of these sites that begin beyond the cursor, in order. The others were on an earlier page. */
  private async gather(
    caller: Caller,
    listing: Listing,
    sites: string[],
    now: Date,
  ): Promise<(FoundSite & Place)[]> {
    if (sites.length === 0) return [];
    const selection = selectRequests(caller, listing, now);
    const { text, values, bind } = selection;
    const { key, direction, isBeyond } = orderRequests(selection, listing, now);
    const order = `ORDER BY key ${direction}, reference ${direction}`;
    return this.database.query(
      `SELECT * FROM (
         SELECT site AS id, count(*)::integer AS total,
           (array_agg(id ${order}))[1:${MOST_IN_A_SITE}] AS "requestIds",
           (array_agg(key ${order}))[1] AS key, (array_agg(reference ${order}))[1] AS reference
         FROM (SELECT ${SITE} AS site, r.id, ${key} AS key, r.reference ${text}
           AND ${SITE} = ANY (${bind(sites)})) AS matching
         GROUP BY site
       ) AS sites WHERE ${isBeyond('key', 'reference')} ${order}`,
      values,
    );
  }
}
