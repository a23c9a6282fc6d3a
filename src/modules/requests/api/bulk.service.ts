import { Injectable } from '@nestjs/common';
import type { Order } from '../../../domain/procedure/acts';
import { annulments } from '../../../domain/procedure/annulments';
import { lettersToPost } from '../../../domain/procedure/dispatch';
import type { Event, EventType } from '../../../domain/procedure/events';
import { invalid, notFound, Problem } from '../../../platform/problems/problem';
import type { Caller } from '../../accounts/caller';
import type { Dossier } from '../history/dossier';
import { namedRequests } from '../reading/named-requests';
import { DossiersRepository } from '../storage/dossiers.repository';
import { RecordingService } from '../writing/recording.service';
import type { ActRoute } from './act-routes';
import { ActsService } from './acts.service';
import { bulkResult } from './bulk-results';
import type {
  BulkActDto,
  BulkCorrectionDto,
  BulkDispatchDto,
  BulkResultDto,
  BulkResultsDto,
  BulkStrikeOutDto,
  SelectionDto,
} from './bulk.dto';
import type { ActingViewer } from './call';
import { readCorrection } from './corrections';

const REQUESTS_PER_STEP = 1000;

type OrderFor = (dossier: Dossier) => Order | Problem;

@Injectable()
export class BulkService {
  constructor(
    private readonly acts: ActsService,
    private readonly dossiers: DossiersRepository,
    private readonly recording: RecordingService,
  ) {}

  act(viewer: ActingViewer, route: ActRoute, body: BulkActDto): Promise<BulkResultsDto> {
    return this.perform(viewer, body, ({ state }) =>
      route.act(body, route.subjectInBulk?.(state) ?? ''),
    );
  }

  dispatch(viewer: ActingViewer, body: BulkDispatchDto): Promise<BulkResultsDto> {
    const { on, means, type, day } = body;
    return this.perform(viewer, body, ({ events, state }) => {
      const letter = lettersToPost(events, state).find(
        (act) =>
          act.administration === viewer.caller.administration &&
          act.type === (type ?? act.type) &&
          act.effectiveOn === (day ?? act.effectiveOn),
      );
      if (letter) return { name: 'record-dispatch', sequence: letter.sequence, on, means };
      return new Problem(
        409,
        'nothing-to-dispatch',
        'No such letter of yours is waiting to leave.',
      );
    });
  }

  strikeOut(viewer: ActingViewer, body: BulkStrikeOutDto): Promise<BulkResultsDto> {
    const { type, reason } = body;
    return this.perform(
      viewer,
      body,
      onLatest(type, ({ sequence }) => ({ name: 'strike-out', sequence, reason })),
    );
  }

  correct(viewer: ActingViewer, body: BulkCorrectionDto): Promise<BulkResultsDto> {
    const { formalities, of } = readCorrection(body.type, body);
    return this.perform(viewer, { ...body, ...formalities }, onLatest(body.type, of));
  }

  /** Each request is judged on its own: one that is refused does not hold back the others. */
  private perform(viewer: ActingViewer, body: BulkActDto, act: OrderFor): Promise<BulkResultsDto> {
    const { caller, language } = viewer;
    return this.acts.inTransaction(viewer, async () => {
      const selected = await namedRequests(body, this.dossiers);
      const versions = await this.versionsRead(caller, body);
      const results: BulkResultDto[] = [];
      for (let start = 0; start < selected.length; start += REQUESTS_PER_STEP) {
        const some = selected.slice(start, start + REQUESTS_PER_STEP);
        const ifVersion = ({ id }: Dossier): number | null | undefined =>
          versions.get(id) ?? body.ifVersion;
        const performed = await this.recording.perform(
          caller,
          some.map((request) => ({ request, act, ifVersion })),
          body,
        );
        const occasion = performed.occasion;
        const left = performed.results.map((result, index) =>
          result instanceof Problem ? performed.found[index] : result,
        );
        const known = left.filter((dossier) => dossier !== undefined);
        const surroundings = await this.dossiers.surroundings(known, occasion.now);
        for (const [index, request] of some.entries()) {
          const [found, result] = [performed.found[index], performed.results[index]!];
          const around = found && surroundings.shift();
          results.push(bulkResult({ request, found, result, around }, occasion, language));
        }
      }
      const refused = results.filter(({ problem }) => problem).length;
      results.sort(body.batch ? (a, b) => a.request.localeCompare(b.request) : () => 0);
      return { done: results.length - refused, refused, results };
    });
  }

  /** By request id. A misspelt name is refused, or its request would be acted on unchecked. */
  async versionsRead(
    caller: Caller,
    { ifVersions = {} }: SelectionDto,
  ): Promise<Map<string, number>> {
    const names = Object.keys(ifVersions);
    const ids = names.length > 0 ? await this.dossiers.identify(caller, names) : [];
    const unknown = names.find((_, index) => !ids[index]);
    if (unknown === undefined) return new Map(ids.map((id, at) => [id!, ifVersions[names[at]!]!]));
    const field = `ifVersions.${unknown.slice(0, 40).replace(/[^\w-]/g, '?')}`;
    throw invalid([{ field, code: 'unknown-request', message: 'names no request' }]);
  }
}

function onLatest(type: EventType, order: (target: Event) => Order): OrderFor {
  return ({ events }) => {
    const annulled = annulments(events);
    const target = events.findLast((event) => event.type === type && !annulled.has(event.sequence));
    return target ? order(target) : notFound('event');
  };
}
