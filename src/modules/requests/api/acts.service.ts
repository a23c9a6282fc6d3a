import { Injectable } from '@nestjs/common';
import type { Order } from '../../../domain/procedure/acts';
import { Database } from '../../../platform/database/database';
import { Idempotency } from '../../../platform/idempotency/idempotency';
import { notFound, Problem } from '../../../platform/problems/problem';
import { toStation } from '../../stations/check-station';
import { DossiersRepository } from '../storage/dossiers.repository';
import { RequestPresenter } from '../views/request-presenter';
import type { RequestDto } from '../views/request.dto';
import { LodgingService } from '../writing/lodging.service';
import { RecordingService } from '../writing/recording.service';
import type {
  CorrectionDto,
  FormalitiesDto,
  LodgeDto,
  RecordDispatchDto,
  StrikeOutDto,
} from './act-bodies.dto';
import type { ActingViewer } from './call';
import { readCorrection } from './corrections';

@Injectable()
export class ActsService {
  constructor(
    private readonly database: Database,
    private readonly idempotency: Idempotency,
    private readonly dossiers: DossiersRepository,
    private readonly lodging: LodgingService,
    private readonly recording: RecordingService,
    private readonly presenter: RequestPresenter,
  ) {}

  /** The transaction in which a call acts: once for each key, or undone if it is a dry run. */
  inTransaction<Answer extends object>(
    { caller, keyed, dryRun }: ActingViewer,
    work: () => Promise<Answer>,
  ): Promise<Answer> {
    return dryRun ? this.database.rehearse(work) : this.idempotency.once(caller, keyed, work);
  }

  lodge(viewer: ActingViewer, body: LodgeDto): Promise<RequestDto> {
    const lodging = { ...body, station: toStation(body.station) };
    return this.inTransaction(viewer, async () => {
      const { dossiers, occasion } = await this.lodging.lodge(viewer.caller, [lodging], body);
      const [view] = await this.presenter.present(dossiers, viewer, occasion, { justLodged: true });
      return view!;
    });
  }

  perform(
    viewer: ActingViewer,
    request: string,
    act: Order,
    formalities: FormalitiesDto,
  ): Promise<RequestDto> {
    const instruction = { request, act, ifVersion: () => formalities.ifVersion };
    return this.inTransaction(viewer, async () => {
      const { results, occasion } = await this.recording.perform(
        viewer.caller,
        [instruction],
        formalities,
      );
      const result = results[0]!;
      if (result instanceof Problem) throw result;
      const [view] = await this.presenter.present([result], viewer, occasion);
      return view!;
    });
  }

  dispatch(
    viewer: ActingViewer,
    request: string,
    sequence: number,
    body: RecordDispatchDto,
  ): Promise<RequestDto> {
    const { on, means } = body;
    return this.perform(viewer, request, { name: 'record-dispatch', sequence, on, means }, body);
  }

  strikeOut(
    viewer: ActingViewer,
    request: string,
    sequence: number,
    { reason, ifVersion }: StrikeOutDto,
  ): Promise<RequestDto> {
    return this.perform(viewer, request, { name: 'strike-out', sequence, reason }, { ifVersion });
  }

  /** An event never changes, so it is read without the lock to learn what body its act takes. */
  async correct(
    viewer: ActingViewer,
    request: string,
    sequence: number,
    body: CorrectionDto,
  ): Promise<RequestDto> {
    const target = (await this.dossiers.find(viewer.caller, request)).events[sequence - 1];
    if (!target) throw notFound('event');
    const correction = readCorrection(target.type, body);
    return this.perform(viewer, request, correction.of(target), correction.formalities);
  }
}
