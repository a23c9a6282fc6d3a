import { Injectable } from '@nestjs/common';
import { OUTCOMES } from '../../../domain/procedure/state';
import { Database } from '../../../platform/database/database';
import type { Caller } from '../../accounts/caller';
import type { RequestFilters } from '../../requests/reading/request-filters';
import { selectRequests } from '../../requests/reading/select-requests';
import { statusSql } from '../../requests/storage/status-sql';

export interface Wanted {
  filters?: RequestFilters;
  ids?: string[];
}

@Injectable()
export class CertificateExportRepository {
  constructor(private readonly database: Database) {}

  /** The ids of the wanted requests that the caller may see and that have an outcome, by reference. */
  async closed(
    caller: Caller,
    { filters = {}, ids }: Wanted,
    now: Date,
    limit: number,
  ): Promise<string[]> {
    const { text, values, bind } = selectRequests(caller, filters, now);
    const named = ids ? `AND r.id = ANY (${bind(ids)}::uuid[])` : '';
    const rows = await this.database.query<{ id: string }>(
      `SELECT r.id ${text} ${named}
       AND ${statusSql('s', bind(now.toISOString()))} = ANY (${bind(OUTCOMES)})
       ORDER BY r.reference LIMIT ${bind(limit)}`,
      values,
    );
    return rows.map(({ id }) => id);
  }
}
