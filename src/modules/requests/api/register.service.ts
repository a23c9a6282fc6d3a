import { Injectable } from '@nestjs/common';
import { circumstancesOf, occurredTooEarly } from '../../../domain/procedure/circumstances';
import { neighbourOf } from '../../../domain/procedure/parties';
import { isRefusal } from '../../../domain/procedure/refusal';
import { Clock } from '../../../platform/database/clock';
import type { Download } from '../../../platform/http/download';
import { decodeCursor, type Page, type PageQuery, toPage } from '../../../platform/http/paging';
import { notFound, Problem } from '../../../platform/problems/problem';
import { problemOf } from '../../../platform/problems/refusal-problem';
import type { Caller } from '../../accounts/caller';
import { authorityOf } from '../../agreement/authority';
import { OccasionService } from '../../agreement/occasion.service';
import { AttachmentsService } from '../../attachments/attachments.service';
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
import { MOST_REFERENCES, type NamesDto, type WayDto } from './register.dto';

// The clock is read before the events. The other way round, a response that came in between could
// be missed and the request shown as deemed positive.
@Injectable()
export class RegisterService {
  constructor(
    private readonly register: RegisterRepository,
    private readonly dossiers: DossiersRepository,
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

  async references(caller: Caller, filters: RequestFilters): Promise<NamesDto> {
    const listing = { ...filters, limit: MOST_REFERENCES };
    const { items, nextCursor } = await this.register.list(caller, listing, await this.clock.now());
    if (nextCursor) {
      const detail = `More than ${MOST_REFERENCES} requests match. Narrow the filters.`;
      throw new Problem(413, 'too-many-matches', detail, { params: { max: MOST_REFERENCES } });
    }
    return { items: items.map(({ reference }) => reference) };
  }

  async operators(): Promise<NamesDto> {
    return { items: await this.register.operatorNames() };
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
}
