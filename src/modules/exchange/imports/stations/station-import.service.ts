import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { dayOf } from '../../../../domain/procedure/calendar';
import { neighbourOf } from '../../../../domain/procedure/parties';
import type { Station } from '../../../../domain/stations/station';
import { Clock } from '../../../../platform/database/clock';
import { Idempotency } from '../../../../platform/idempotency/idempotency';
import { Problem } from '../../../../platform/problems/problem';
import { Settings } from '../../../../platform/settings/settings';
import { type Caller, isStaff } from '../../../accounts/caller';
import { Operator } from '../../../accounts/storage/operator.entity';
import { authorityOf } from '../../../agreement/authority';
import { type Occasion, OccasionService } from '../../../agreement/occasion.service';
import { DraftsService } from '../../../drafts/drafts.service';
import { type LodgingOptions, LodgingService } from '../../../requests/writing/lodging.service';
import { parseCorrections } from '../../reading/corrections';
import type { Note, Reading } from '../../reading/reading';
import { previewOf, type PreviewRow, type Screenings, screenRows } from '../preview';
import { ReaderThreads } from '../threads/reader-threads';
import { hasErrors, nothingLeft, RowsRefused } from '../transfer/rows-refused';
import type { Watcher } from '../transfer/send-rows';
import type { Upload } from '../transfer/upload';
import { ColumnMappingRepository } from './column-mapping.repository';
import {
  type Consignment,
  contentDigest,
  flagRepeats,
  originOf,
  type Outcome,
  outcomeOf,
} from './consignment';
import type { ImportQueryDto } from './import-query.dto';
import type { ImportDto } from './import.dto';
import type { ImportEntity } from './import.entity';
import { ImportsRepository } from './imports.repository';
import { checkLodgingRights } from './lodging-rights';
import { requireAllScreened, requireOwnStations, rowsNeedingNone } from './needing-coordination';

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

/** An act that cannot be dispatched is accepted all the same, but its author is told first. */
function cannotLeave(caller: Caller, options: ImportQueryDto, { ways }: Occasion): Note[] {
  const administration = neighbourOf(caller.administration);
  const needsDispatch = isStaff(caller) && !options.onBehalfOf && !options.occurredOn;
  if (!needsDispatch || ways[administration] !== 'none') return [];
  const message = `The letter to ${administration} cannot leave by itself. Send it, and record its dispatch.`;
  return [{ code: 'not-dispatched', message, params: { administration } }];
}

@Injectable()
export class StationImportService {
  constructor(
    private readonly imports: ImportsRepository,
    @InjectRepository(Operator) private readonly operators: Repository<Operator>,
    private readonly lodging: LodgingService,
    private readonly drafts: DraftsService,
    private readonly occasions: OccasionService,
    private readonly clock: Clock,
    private readonly idempotency: Idempotency,
    private readonly threads: ReaderThreads,
    private readonly settings: Settings,
    private readonly mappings: ColumnMappingRepository,
  ) {}

  async run(caller: Caller, upload: Upload<ImportQueryDto>, watcher: Watcher): Promise<ImportDto> {
    const { options } = upload;
    const occasion = await this.occasions.read();
    // A caller who may not record for a side, or date an act back, is refused before any reading.
    if (options.onBehalfOf || options.occurredOn) authorityOf(caller, options, occasion);
    if (options.onlyNeedingCoordination) requireOwnStations(options, caller.administration);
    const { responseLastDay, deemedPositiveFrom } = await this.occasions.forecast(
      options.occurredOn,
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

    const sender = { caller, requester: options.onBehalfOf ?? caller.administration };
    checkLodgingRights(
      sender,
      await this.operators.findBy({ administration: sender.requester }),
      reading.rows,
    );
    const sifted = options.onlyNeedingCoordination
      ? await this.sift(reading, options, watcher)
      : undefined;
    if (occasion.absent && !options.onBehalfOf) reading.warnings.push(...heightsMissing(reading));
    reading.warnings.push(...cannotLeave(caller, options, occasion));

    const { rows } = reading;
    const consignment = {
      ...sender,
      rows,
      fileSha256: upload.sha256,
      contentSha256: await contentDigest(rows),
    };
    const outcome = options.commit
      ? await this.commit(consignment, reading, upload, watcher)
      : outcomeOf(await this.findEarlier(consignment));

    const repeats = await this.imports.findRepeats(caller, rows);
    flagRepeats(repeats, outcome.committed ? originOf(outcome) : undefined);
    const screenings = sifted?.screenings ?? (await this.screen(reading, options, watcher));
    const answer: ImportDto = {
      ...outcome,
      responseLastDay,
      ...previewOf(reading, screenings),
      leftOut: sifted?.leftOut,
    };
    if (options.commit && outcome.batchId) {
      const requests = await this.imports.requestsOfBatch(outcome.batchId);
      for (const [index, row] of answer.rows.entries()) row.request = requests[index];
    }
    return answer;
  }

  /**
   * The import of this file, or of these stations, that these rows would repeat. One whose requests
   * were all refused or withdrawn no longer counts, so that a mistake can be put right.
   */
  private async findEarlier(consignment: Consignment): Promise<ImportEntity | undefined> {
    const { caller, contentSha256, rows } = consignment;
    const candidates = await this.imports.findTwins(consignment);
    if (candidates.length === 0) return undefined;

    const standing = new Set<string | null | undefined>();
    for (const repeats of (await this.imports.findRepeats(caller, rows)).values()) {
      for (const { origin } of repeats) standing.add(origin);
    }
    const repeated = candidates.filter((made) => standing.has(originOf(made)));
    return repeated.find((made) => made.contentSha256 === contentSha256) ?? repeated[0];
  }

  /** Lodges rows that have no errors, or submits them as drafts: all of them, and once. */
  private commit(
    consignment: Consignment,
    reading: Reading,
    { options, keyed }: Upload<ImportQueryDto>,
    watcher: Watcher,
  ): Promise<Outcome> {
    const { caller, requester, fileSha256, contentSha256, rows } = consignment;
    const report = watcher.stage('lodging');
    return this.idempotency.once(caller, keyed, async () => {
      if (rows.length === 0) throw nothingLeft();
      if (hasErrors(reading)) throw new RowsRefused(previewOf(reading));
      await this.imports.lockOutTwins(consignment);
      const earlier = await this.findEarlier(consignment);
      if (earlier?.contentSha256 === contentSha256) return outcomeOf(earlier);
      if (earlier) {
        const on = dayOf(earlier.importedAt);
        const detail = `This file was imported on ${on}, with other corrections. Leave out the rows that were taken then, or withdraw them first.`;
        throw new Problem(409, 'already-imported', detail, { params: { on } });
      }
      const made: ImportEntity = {
        id: randomUUID(),
        requester,
        operatorId: caller.operatorId,
        fileSha256,
        contentSha256,
        ...(await this.write(consignment, {
          onBehalfOf: options.onBehalfOf,
          occurredOn: options.occurredOn,
          batchName: options.name ?? options.filename ?? String(rows[0]?.station.name),
          onProgress: (done) => report(done, rows.length),
        })),
        size: rows.length,
        importedBy: caller.userId,
        importedAt: await this.clock.now(),
      };
      await this.imports.add(made);
      return outcomeOf(made, true);
    });
  }

  private async write(
    { caller, rows }: Consignment,
    options: LodgingOptions,
  ): Promise<Pick<ImportEntity, 'batchId' | 'submissionId'>> {
    if (!isStaff(caller)) {
      const stations = rows.map(({ station }) => station as Station);
      return {
        batchId: null,
        submissionId: (await this.drafts.submitAll(caller, stations)).submissionId,
      };
    }
    const lodgings = rows.map(({ station, operator, reference }) => ({
      station: station as Station,
      operator,
      theirReference: options.onBehalfOf ? reference : null,
    }));
    const prefix = (index: number): string => `rows.${rows[index]?.row}.`;
    const { batchId } = await this.lodging.lodge(caller, lodgings, { ...options, prefix });
    return { batchId, submissionId: null };
  }

  /** Takes out of `reading` the rows that need no coordination. */
  private async sift(
    reading: Reading,
    options: ImportQueryDto,
    watcher: Watcher,
  ): Promise<{ screenings: Screenings; leftOut: PreviewRow[] }> {
    const screenings = await this.screen(reading, options, watcher);
    const { rows } = previewOf(reading, screenings);
    if (options.commit) requireAllScreened(rows);
    const leftOut = rowsNeedingNone(rows);
    const numbers = new Set(leftOut.map(({ row }) => row));
    reading.rows = reading.rows.filter(({ row }) => !numbers.has(row));
    return { screenings, leftOut };
  }

  private async screen(
    reading: Reading,
    { screeningSeconds }: ImportQueryDto,
    watcher: Watcher,
  ): Promise<Screenings> {
    if (screeningSeconds === 0) return new Map();
    const timeUp = AbortSignal.timeout(Math.ceil(screeningSeconds * 1000));
    const screenings = await screenRows(reading.rows, {
      p1546Table: this.settings.p1546Table,
      onProgress: watcher.stage('screening'),
      signal: AbortSignal.any([timeUp, watcher.gone]),
    });
    const screened = [...screenings.values()].filter(Boolean).length;
    if (timeUp.aborted && screened < screenings.size) {
      reading.warnings.push(screeningCutShort(screened, screenings.size));
    }
    return screenings;
  }
}
