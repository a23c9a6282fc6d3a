import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { IsNull, Repository } from 'typeorm';
import { sameStationKey } from '../../../../domain/stations/same-station';
import { Database } from '../../../../platform/database/database';
import { type Caller, isStaff } from '../../../accounts/caller';
import { type ReadRow, stationOf } from '../../reading/reading';
import type { Consignment, Repeat } from './consignment';
import type { ImportedRequestDto } from './import.dto';
import { ImportEntity } from './import.entity';

const ROWS_PER_STATEMENT = 2000;

// An operator's sight ends at its own requests and drafts.
const FIND_REPEATS = `
  SELECT station_key AS key, batch_id AS origin, reference, true AS "isFlagged"
  FROM requests JOIN request_states ON request_id = id
  WHERE station_key = ANY ($1::text[]) AND ($2 OR requests.operator_id = $3)
    AND recorded_status NOT IN ('refused', 'withdrawn')
  UNION ALL
  SELECT station_key, submission_id, NULL, status = 'submitted' FROM drafts
  WHERE station_key = ANY ($1::text[]) AND operator_id = $3 AND status IN ('submitted', 'lodged')`;

@Injectable()
export class ImportsRepository {
  constructor(
    private readonly database: Database,
    @InjectRepository(ImportEntity) private readonly imports: Repository<ImportEntity>,
  ) {}

  /** The same file sent twice at once waits here. Always the file first, so that none can deadlock. */
  async lockOutTwins({ fileSha256, contentSha256 }: Consignment): Promise<void> {
    await this.database.lock(`import file ${fileSha256}`);
    await this.database.lock(`import content ${contentSha256}`);
  }

  /** The sender's imports of this file or of these stations, the latest first. */
  findTwins({
    caller,
    requester,
    fileSha256,
    contentSha256,
  }: Consignment): Promise<ImportEntity[]> {
    const sender = { requester, operatorId: caller.operatorId ?? IsNull() };
    return this.imports.find({
      where: [
        { ...sender, fileSha256 },
        { ...sender, contentSha256 },
      ],
      order: { importedAt: 'DESC' },
    });
  }

  async add(made: ImportEntity): Promise<void> {
    await this.imports.insert(made);
  }

  /** In the order of the rows, which is that in which their numbers were drawn. */
  requestsOfBatch(batchId: string): Promise<ImportedRequestDto[]> {
    return this.database.query(
      'SELECT id, reference FROM requests WHERE batch_id = $1 ORDER BY length(reference), reference',
      [batchId],
    );
  }

  /** For each valid row that has any, what it repeats within the caller's sight. */
  async findRepeats(caller: Caller, rows: ReadRow[]): Promise<Map<ReadRow, Repeat[]>> {
    const repeats = new Map<ReadRow, Repeat[]>();
    for (let start = 0; start < rows.length; start += ROWS_PER_STATEMENT) {
      const keyed = rows.slice(start, start + ROWS_PER_STATEMENT).flatMap((row) => {
        const station = stationOf(row);
        return station ? [{ row, key: sameStationKey(station) }] : [];
      });
      const values = [keyed.map(({ key }) => key), isStaff(caller), caller.operatorId];
      const byKey = new Map<string, Repeat[]>();
      for (const repeat of await this.database.query<Repeat>(FIND_REPEATS, values)) {
        if (!byKey.get(repeat.key)?.push(repeat)) byKey.set(repeat.key, [repeat]);
      }
      for (const { row, key } of keyed) {
        const found = byKey.get(key);
        if (found) repeats.set(row, found);
      }
    }
    return repeats;
  }
}
