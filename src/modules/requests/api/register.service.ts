import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { LessThan, Repository } from 'typeorm';
import { circumstancesOf, occurredTooEarly } from '../../../domain/procedure/circumstances';
import { neighbourOf } from '../../../domain/procedure/parties';
import { isRefusal } from '../../../domain/procedure/refusal';
import { Clock } from '../../../platform/database/clock';
import type { Download } from '../../../platform/http/download';
import { decodeCursor, type Page, type PageQuery, toPage } from '../../../platform/http/paging';
import { notFound } from '../../../platform/problems/problem';
import { problemOf } from '../../../platform/problems/refusal-problem';
import { isId } from '../../../platform/validation/value-rules';
import type { Caller } from '../../accounts/caller';
import { authorityOf } from '../../agreement/authority';
import { OccasionService } from '../../agreement/occasion.service';
import { AttachmentsService } from '../../attachments/attachments.service';
import { BatchEntity } from '../entities/batch.entity';
import { asSeenBy, visibleEvents } from '../history/visibility';
import { type Counts, type Listing, RegisterRepository } from '../reading/register.repository';
import type { RequestFilters } from '../reading/request-filters';
import { DossiersRepository } from '../storage/dossiers.repository';
import { dayView, type RequestOnDayDto } from '../views/day-view';
import { type EventDto, eventViews } from '../views/event-view';
import { RequestPresenter } from '../views/request-presenter';
import type { Viewer } from '../views/request-view';
import type { RequestDto } from '../views/request.dto';
import type { Formalities } from '../writing/recording.service';
import type { WayDto } from './register.dto';

// The clock is read before the events. The other way round, a response that came in between could
// be missed and the request shown as deemed positive.
@Injectable()
export class RegisterService {
  constructor(
    private readonly register: RegisterRepository,
    private readonly dossiers: DossiersRepository,
    @InjectRepository(BatchEntity) private readonly batches: Repository<BatchEntity>,
    private readonly presenter: RequestPresenter,
    private readonly occasions: OccasionService,
    private readonly attachments: AttachmentsService,
    private readonly clock: Clock,
  ) {}

  async list(viewer: Viewer, listing: Listing): Promise<Page<RequestDto>> {
    const occasion = await this.occasions.read();
    const { items, nextCursor } = await this.register.listIds(viewer.caller, listing, occasion.now);
    const dossiers = await this.dossiers.load(items);
    return {
      items: await this.presenter.present(dossiers, viewer, occasion),
      nextCursor,
    };
  }

  async count(caller: Caller, filters: RequestFilters): Promise<Counts> {
    return this.register.count(caller, filters, await this.clock.now());
  }

  async way({ administration }: Caller): Promise<WayDto> {
    const { ways } = await this.occasions.read();
    const to = neighbourOf(administration);
    return { to, way: ways[to] };
  }

  async show(viewer: Viewer, request: string): Promise<RequestDto> {
    const occasion = await this.occasions.read();
    const dossier = await this.dossiers.find(viewer.caller, request);
    const [view] = await this.presenter.present([dossier], viewer, occasion);
    return view!;
  }

  async showOnDay(
    caller: Caller,
    request: string,
    formalities: Formalities,
  ): Promise<RequestOnDayDto> {
    const occasion = await this.occasions.read();
    const dossier = await this.dossiers.find(caller, request);
    const authority = authorityOf(caller, formalities, occasion);
    const dated = circumstancesOf(authority, dossier.head.sequence + 1, occasion.now);
    if (isRefusal(dated)) throw problemOf(dated);
    const lodgedOn = dossier.state.lodged.on;
    if (dated.effectiveOn < lodgedOn) throw problemOf(occurredTooEarly(lodgedOn, 'the lodging'));
    return dayView(dossier, authority, dated.effectiveOn);
  }

  async events(
    caller: Caller,
    request: string,
    { limit, cursor }: PageQuery,
  ): Promise<Page<EventDto>> {
    const after = cursor ? Number(decodeCursor(cursor, 'integer')[0]) : 0;
    const occasion = await this.occasions.read();
    const dossier = await this.dossiers.find(caller, request);
    const events = visibleEvents(dossier, caller).filter(({ sequence }) => sequence > after);
    const views = eventViews(events.slice(0, limit + 1), dossier, caller, occasion);
    return toPage(
      views,
      limit,
      ({ sequence }) => [sequence],
      (view) => view,
    );
  }

  async attachment(caller: Caller, request: string, attachmentId: string): Promise<Download> {
    const { events } = asSeenBy(caller, await this.dossiers.find(caller, request));
    const visible = events.flatMap((event) => event.attachments);
    if (!visible.some(({ id }) => id === attachmentId)) throw notFound('attachment');
    return this.attachments.read(attachmentId);
  }

  async listBatches({ limit, cursor }: PageQuery): Promise<Page<BatchEntity>> {
    const [at, id] = cursor ? decodeCursor(cursor, 'instant', 'id') : [];
    const rows = await this.batches.find({
      where:
        at && id
          ? [{ recordedAt: LessThan(new Date(at)) }, { recordedAt: new Date(at), id: LessThan(id) }]
          : {},
      order: { recordedAt: 'DESC', id: 'DESC' },
      take: limit + 1,
    });
    return toPage(
      rows,
      limit,
      (batch) => [batch.recordedAt.toISOString(), batch.id],
      (batch) => batch,
    );
  }

  async showBatch(id: string): Promise<BatchEntity> {
    const batch = isId(id) && (await this.batches.findOneBy({ id }));
    if (!batch) throw notFound('batch');
    return batch;
  }
}
