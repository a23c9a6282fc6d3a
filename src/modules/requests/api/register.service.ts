import { Injectable } from '@nestjs/common';
import type { Caller } from '../../accounts/caller';
import { authorityOf } from '../../agreement/authority';
import { givenSmtp, readOccasion } from '../../agreement/occasion';
import { readAttachment } from '../../attachments/attachments';
import { legalNow } from '../../../platform/database/clock';
import { Database } from '../../../platform/database/database';
import type { Download } from '../../../platform/http/download';
import { decodeCursor, type Page, type PageQuery, toPage } from '../../../platform/http/paging';
import { notFound } from '../../../platform/problems/problem';
import { circumstancesOf, occurredTooEarly } from '../../../domain/procedure/circumstances';
import { isRefusal } from '../../../domain/procedure/refusal';
import { neighbourOf } from '../../../domain/procedure/parties';
import { Settings } from '../../../platform/settings/settings';
import type { WayDto } from './register.dto';
import { asSeenBy, visibleEvents } from '../history/visibility';
import { countRequests, type Counts } from '../reading/count-requests';
import { findRequest } from '../reading/find-request';
import { type Listing, listRequestIds } from '../reading/list-requests';
import type { RequestFilters } from '../reading/request-filters';
import { loadDossiers } from '../storage/load-dossiers';
import { dayView, type RequestOnDayDto } from '../views/day-view';
import { type EventDto, eventViews } from '../views/event-view';
import { RequestPresenter } from '../views/request-presenter';
import type { Viewer } from '../views/request-view';
import type { RequestDto } from '../views/request.dto';
import type { Formalities } from '../writing/formalities';
import { problemOf } from '../../../platform/problems/refusal-problem';

// The clock is read before the events. The other way round, a response that came in between could
// be missed and the request shown as deemed positive.
@Injectable()
export class RegisterService {
  constructor(
    private readonly database: Database,
    private readonly presenter: RequestPresenter,
    private readonly settings: Settings,
  ) {}

  async list(viewer: Viewer, listing: Listing): Promise<Page<RequestDto>> {
    const occasion = await readOccasion(this.database);
    const { items, nextCursor } = await listRequestIds(
      this.database,
      viewer.caller,
      listing,
      occasion.now,
    );
    const dossiers = await loadDossiers(this.database, items);
    return {
      items: await this.presenter.present(this.database, dossiers, viewer, occasion),
      nextCursor,
    };
  }

  async count(caller: Caller, filters: RequestFilters): Promise<Counts> {
    return countRequests(this.database, caller, filters, await legalNow(this.database));
  }

  async way({ administration }: Caller): Promise<WayDto> {
    const { ways } = givenSmtp(await readOccasion(this.database), this.settings);
    const to = neighbourOf(administration);
    return { to, way: ways[to] };
  }

  async show(viewer: Viewer, request: string): Promise<RequestDto> {
    const occasion = await readOccasion(this.database);
    const dossier = await findRequest(this.database, viewer.caller, request);
    const [view] = await this.presenter.present(this.database, [dossier], viewer, occasion);
    return view!;
  }

  async showOnDay(
    caller: Caller,
    request: string,
    formalities: Formalities,
  ): Promise<RequestOnDayDto> {
    const { now, absent } = await readOccasion(this.database);
    const dossier = await findRequest(this.database, caller, request);
    const authority = authorityOf(caller, formalities, { absent });
    const dated = circumstancesOf(authority, dossier.head.sequence + 1, now);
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
    const occasion = await readOccasion(this.database);
    const dossier = await findRequest(this.database, caller, request);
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
    const { events } = asSeenBy(caller, await findRequest(this.database, caller, request));
    const visible = events.flatMap((event) => event.attachments);
    if (!visible.some(({ id }) => id === attachmentId)) throw notFound('attachment');
    return readAttachment(this.database, attachmentId);
  }
}
