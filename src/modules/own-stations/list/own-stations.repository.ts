import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import type { Country } from '../../../domain/procedure/parties';
import { carrierKeyOf, type ListedStation } from '../../../domain/stations/listed-station';
import { siteIdOf } from '../../../domain/stations/site';
import { bulkWrite } from '../../../platform/database/bulk-write';
import { Database } from '../../../platform/database/database';
import { decodeCursor, type Page, toPage } from '../../../platform/http/paging';
import { foldText } from '../../../platform/validation/fold-text';
import { type Caller, isStaff } from '../../accounts/caller';
import { searchCondition } from '../../requests/reading/search-condition';
import { OwnList } from './own-list.entity';
import { OwnStation } from './own-station.entity';
import {
  MOST_IN_A_SITE,
  type OwnFilters,
  type OwnListDto,
  type OwnPositionDto,
  type OwnSiteDto,
  type OwnSitesQuery,
} from './own-stations.dto';

/** Few enough that encoding them holds up no other call. */
const ROWS_A_WRITE = 2000;

export type Entry = Pick<OwnStation, 'station' | 'operatorId'>;

interface Selection {
  text: string;
  values: unknown[];
  bind: (value: unknown) => string;
}

/** `FROM … WHERE …` over the stations `r` that the caller may see. Every read goes through it. */
function select(caller: Caller, { q, site }: OwnFilters = {}): Selection {
  const values: unknown[] = [];
  const bind = (value: unknown): string => `$${values.push(value)}`;
  const conditions = [
    `r.administration = ${bind(caller.administration)}`,
    !isStaff(caller) && `r.operator_id = ${bind(caller.operatorId)}`,
    site && `r.site_id = ${bind(site)}`,
    q && searchCondition(q, bind),
  ];
  const text = `FROM (
      SELECT s.administration, s.operator_id, s.place, s.site_id, s.station, s.search_text AS name_key,
        o.name AS operator, concat(s.search_text, E'\\n', o.name_key) AS search_text
      FROM own_stations s LEFT JOIN operators o ON o.id = s.operator_id
    ) AS r WHERE ${conditions.filter(Boolean).join(' AND ')}`;
  return { text, values, bind };
}

@Injectable()
export class OwnStationsRepository {
  constructor(
    private readonly database: Database,
    @InjectRepository(OwnList) private readonly lists: Repository<OwnList>,
  ) {}

  listOf(administration: Country): Promise<OwnList | null> {
    return this.lists.findOneBy({ administration });
  }

  /** Keeps every other writer of this side's list waiting until the transaction ends. */
  lock(administration: Country): Promise<void> {
    return this.database.lock(`own stations of ${administration}`);
  }

  async clear(administration: Country): Promise<void> {
    await this.lists.delete({ administration });
  }

  async add(list: OwnList, entries: Entry[]): Promise<void> {
    await this.lists.insert(list);
    for (let start = 0; start < entries.length; start += ROWS_A_WRITE) {
      const rows = entries
        .slice(start, start + ROWS_A_WRITE)
        .map(({ station, operatorId }, index): OwnStation => ({
          administration: list.administration,
          place: start + index,
          operatorId,
          station,
          carrierKey: carrierKeyOf(station),
          siteId: siteIdOf(station, operatorId),
          searchText: foldText(station.name),
        }));
      await bulkWrite(this.database, [{ entity: OwnStation, rows }]);
    }
    // Until autovacuum came by, PostgreSQL would plan for the list that was there before.
    await this.database.query('ANALYZE own_stations');
  }

  async summary(caller: Caller): Promise<OwnListDto | null> {
    const { text, values, bind } = select(caller);
    const [list] = await this.database.query<OwnListDto>(
      `SELECT id, ${isStaff(caller) ? '' : 'NULL AS'} filename, loaded_at AS "loadedAt", stations, sites
       FROM own_lists, (SELECT count(*)::integer AS stations, count(DISTINCT site_id)::integer AS sites ${text}) AS seen
       WHERE administration = ${bind(caller.administration)} AND stations > 0`,
      values,
    );
    return list ?? null;
  }

  /** In the order of their stations' names. */
  async sites(caller: Caller, query: OwnSitesQuery): Promise<Page<Omit<OwnSiteDto, 'name'>>> {
    const { text, values, bind } = select(caller, query);
    const after = query.cursor && decodeCursor(query.cursor, 'text', 'text').map(bind).join();
    const rows = await this.database.query<Omit<OwnSiteDto, 'name'> & { key: string }>(
      `SELECT id, key, operator, cardinality(places) AS total,
         (SELECT jsonb_agg(station ORDER BY place) FROM own_stations
          WHERE administration = ${bind(caller.administration)} AND place = ANY (places[1:${MOST_IN_A_SITE}])) AS stations
       FROM (SELECT site_id AS id, min(name_key) AS key, operator, array_agg(place) AS places ${text}
         GROUP BY site_id, operator ${after ? `HAVING (min(name_key), site_id) > (${after})` : ''}
         ORDER BY key, id LIMIT ${bind(query.limit + 1)}) AS page
       ORDER BY key, id`,
      values,
    );
    return toPage(
      rows,
      query.limit,
      ({ key, id }) => [key, id],
      ({ key, ...site }) => site,
    );
  }

  positions(
    caller: Caller,
    filters: OwnFilters,
  ): Promise<(Omit<OwnPositionDto, 'name'> & { names: ListedStation['name'][] })[]> {
    const { text, values } = select(caller, filters);
    return this.database.query(
      `SELECT site_id AS id, operator, count(*)::integer AS total, json_agg(station -> 'name') AS names,
         min((station -> 'latitude')::float8) AS latitude, min((station -> 'longitude')::float8) AS longitude
       ${text} GROUP BY site_id, operator ORDER BY site_id`,
      values,
    );
  }
}
