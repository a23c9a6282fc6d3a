import { Injectable } from '@nestjs/common';
import type { Caller } from '../../../accounts/caller';
import { authorityOf } from '../../../agreement/authority';
import { forecastOn } from '../../../agreement/forecast-on';
import { readOccasion } from '../../../agreement/occasion';
import { Database } from '../../../database/database';
import { Idempotency } from '../../../idempotency/idempotency';
import { dayOf } from '../../../procedure/calendar';
import type { Forecast } from '../../../procedure/terms';
import { Settings } from '../../../settings/settings';
import { parseCorrections } from '../../reading/corrections';
import type { Note, Reading } from '../../reading/reading';
import { type Preview, previewOf, screenRows } from '../preview';
import { ReaderThreads } from '../threads/reader-threads';
import { hasErrors, nothingLeft, RowsRefused } from '../transfer/rows-refused';
import type { Watcher } from '../transfer/send-rows';
import type { Upload } from '../transfer/upload';
import { ColumnMappingRepository } from './column-mapping.repository';
import { commitImport, type Outcome, outcomeOf, requestsOfBatch } from './commit-import';
import { type Consignment, contentDigest, findEarlierImport, originOf } from './earlier-import';
import type { ImportQueryDto } from './import-query.dto';
import type { ImportDto } from './import.dto';
import { checkLodgingRights } from './lodging-rights';
import { findRepeats, flagRepeats } from './repeats';

function screeningCutShort(screened: number, total: number): Note {
  const message = `Only the first ${screened} of the ${total} valid rows were screened in the time allowed (screeningSeconds). Every request is screened once it is lodged.`;
  return { code: 'screening-cut-short', message, params: { screened, total } };
}

/** Said before lodging, since the form is mailed at once and a station cannot be changed afterwards. */
function heightsMissing({ rows }: Reading): Note[] {
  const total = rows.filter(({ station }) => station.antennaHeightM == null).length;
  const message = `Rows with no antenna height above the ground: ${total}. The other Administration's HCM program needs it, and the T/R 25-08 file will say 0.`;
  return total > 0 ? [{ code: 'antenna-heights-missing', message, params: { total } }] : [];
}

@Injectable()
export class StationImportService {
  constructor(
    private readonly database: Database,
    private readonly idempotency: Idempotency,
    private readonly threads: ReaderThreads,
    private readonly settings: Settings,
    private readonly mappings: ColumnMappingRepository,
  ) {}

  async run(caller: Caller, upload: Upload<ImportQueryDto>, watcher: Watcher): Promise<ImportDto> {
    const { options } = upload;
    const { responseLastDay, deemedPositiveFrom, goesByForm } = await this.datesFor(
      caller,
      options,
    );
    const fill = [
      ...(options.operator ? [`operator=${options.operator}`] : []),
      ...(options.fill ?? []),
    ];
    const readOptions = { ...parseCorrections({ ...options, fill }), deemedPositiveFrom };
    const remembered = options.remember ? await this.mappings.of(caller.userId) : {};
    const reading = await this.threads.readStations(
      upload.file,
      { ...readOptions, remembered },
      watcher.stage('checking'),
    );
    if (options.remember && options.column)
      await this.mappings.keep(caller.userId, reading.columns);
    if (goesByForm) reading.warnings.push(...heightsMissing(reading));

    const { rows } = reading;
    const sender = { caller, requester: options.onBehalfOf ?? caller.administration };
    await checkLodgingRights(this.database, sender, rows);
    const consignment = {
      ...sender,
      rows,
      fileSha256: upload.sha256,
      contentSha256: await contentDigest(rows),
    };
    const outcome = options.commit
      ? await this.commit(consignment, reading, upload, watcher)
      : outcomeOf(await findEarlierImport(this.database, consignment));

    const repeats = await findRepeats(this.database, caller, rows);
    flagRepeats(repeats, outcome.committed ? originOf(outcome) : undefined);
    const answer: ImportDto = {
      ...outcome,
      responseLastDay,
      ...(await this.screen(reading, options, watcher)),
    };
    if (options.commit && outcome.batchId) {
      const requests = await requestsOfBatch(this.database, outcome.batchId);
      for (const [index, row] of answer.rows.entries()) row.request = requests[index];
    }
    return answer;
  }

  /** Also refuses, before any reading, a caller who may not record for a side or date an act back. */
  private async datesFor(
    caller: Caller,
    options: ImportQueryDto,
  ): Promise<Forecast & { goesByForm: boolean }> {
    const { now, absent } = await readOccasion(this.database);
    if (options.onBehalfOf || options.occurredOn) authorityOf(caller, options, { absent });
    const dates = await forecastOn(this.database, options.occurredOn ?? dayOf(now));
    return { ...dates, goesByForm: Boolean(absent) && !options.onBehalfOf };
  }

  private commit(
    consignment: Consignment,
    reading: Reading,
    { options, keyed }: Upload<ImportQueryDto>,
    watcher: Watcher,
  ): Promise<Outcome> {
    const { caller, rows } = consignment;
    const report = watcher.stage('lodging');
    return this.idempotency.once(caller, keyed, (tx) => {
      if (rows.length === 0) throw nothingLeft();
      if (hasErrors(reading)) throw new RowsRefused(previewOf(reading));
      return commitImport(tx, consignment, {
        onBehalfOf: options.onBehalfOf,
        occurredOn: options.occurredOn,
        batchName: options.name ?? options.filename ?? String(rows[0]?.station.name),
        onProgress: (done) => report(done, rows.length),
      });
    });
  }

  private async screen(
    reading: Reading,
    { screeningSeconds }: ImportQueryDto,
    watcher: Watcher,
  ): Promise<Preview> {
    if (screeningSeconds === 0) return previewOf(reading);
    const timeUp = AbortSignal.timeout(Math.ceil(screeningSeconds * 1000));
    const screenings = await screenRows(reading.rows, {
      p1546Table: this.settings.p1546Table,
      onProgress: watcher.stage('screening'),
      signal: AbortSignal.any([timeUp, watcher.gone]),
    });
    const preview = previewOf(reading, screenings);
    const { screened } = preview.counts;
    if (timeUp.aborted && screened < screenings.size) {
      preview.warnings.push(screeningCutShort(screened, screenings.size));
    }
    return preview;
  }
}
