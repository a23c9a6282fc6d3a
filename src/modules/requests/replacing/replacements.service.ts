import { Injectable } from '@nestjs/common';
import { outcomeOn, statusOn } from '../../../domain/procedure/standing';
import { changesBetween } from '../../../domain/stations/changes';
import type { Station } from '../../../domain/stations/station';
import { notFound, Problem } from '../../../platform/problems/problem';
import type { Caller } from '../../accounts/caller';
import { authorityOf } from '../../agreement/authority';
import { type Occasion, OccasionService } from '../../agreement/occasion.service';
import { toStation } from '../../stations/check-station';
import { ActsService } from '../api/acts.service';
import { bulkResult } from '../api/bulk-results';
import { BulkService } from '../api/bulk.service';
import type { ActingViewer } from '../api/call';
import type { Dossier } from '../history/dossier';
import { type Surroundings, surroundingsAtLodging } from '../history/surroundings';
import { namedRequests } from '../reading/named-requests';
import { DossiersRepository } from '../storage/dossiers.repository';
import { LodgingsRepository } from '../storage/lodgings.repository';
import { RequestPresenter } from '../views/request-presenter';
import type { RequestDto } from '../views/request.dto';
import { type LodgingOptions, LodgingService } from '../writing/lodging.service';
import { RecordingService } from '../writing/recording.service';
import { judgeReplacement, type Wish } from './judge-replacement';
import { mendStation, requireSoundChanges } from './mend-station';
import type {
  BulkReplaceDto,
  ChangesDto,
  ReplaceDto,
  ReplacementResultDto,
  ReplacementResultsDto,
} from './replacement.dto';

/** A request that was named, as it was found under the lock. */
interface Candidate {
  found: Dossier;
  around: Surroundings;
  verdict: Station | Problem;
}

interface Replacing {
  /** In the order of the names, and undefined where a name stands for no request. */
  candidates: (Candidate | undefined)[];
  /** The new requests, by the id of the one that each replaces. */
  lodged: Map<string, Dossier>;
  batchId: string | null;
  occasion: Occasion;
}

type Order = Wish & LodgingOptions & Pick<ReplaceDto, 'theirReference'>;

@Injectable()
export class ReplacementsService {
  constructor(
    private readonly acts: ActsService,
    private readonly bulk: BulkService,
    private readonly dossiers: DossiersRepository,
    private readonly lodgings: LodgingsRepository,
    private readonly recording: RecordingService,
    private readonly lodging: LodgingService,
    private readonly occasions: OccasionService,
    private readonly presenter: RequestPresenter,
  ) {}

  /** A line has one operator, so whoever may see a request may see the one that it replaces. */
  async changes(caller: Caller, request: string): Promise<ChangesDto> {
    const { replaces, station } = (await this.dossiers.find(caller, request)).particulars;
    if (!replaces) return { replaces, changes: [] };
    const earlier = await this.dossiers.find(caller, replaces.id);
    return { replaces, changes: changesBetween(earlier.particulars.station, station) };
  }

  replace(viewer: ActingViewer, request: string, body: ReplaceDto): Promise<RequestDto> {
    return this.acts.inTransaction(viewer, async () => {
      const { candidates, lodged, occasion } = await this.perform(viewer.caller, [request], {
        ...body,
        stationFor: () => toStation(body.station),
        ifVersion: () => body.ifVersion,
        mayRepeat: true,
      });
      const verdict = candidates[0]?.verdict ?? notFound('request');
      if (verdict instanceof Problem) throw verdict;
      const dossiers = [...lodged.values()];
      return (await this.presenter.present(dossiers, viewer, occasion, { justLodged: true }))[0]!;
    });
  }

  replaceMany(viewer: ActingViewer, body: BulkReplaceDto): Promise<ReplacementResultsDto> {
    requireSoundChanges(body.changes);
    return this.acts.inTransaction(viewer, async () => {
      const selected = await namedRequests(body, this.dossiers);
      const names = body.batch ? selected.toSorted() : selected;
      const versions = await this.bulk.versionsRead(viewer.caller, body);
      const replacing = await this.perform(viewer.caller, names, {
        ...body,
        stationFor: (earlier) => mendStation(earlier, body.changes),
        ifVersion: ({ id }) => versions.get(id) ?? body.ifVersion,
        batchName: body.name ?? undefined,
        isTrial: viewer.dryRun,
      });
      // A request that is named both by its id and by its reference has one result.
      const subjects = new Map(names.map((name, at) => [replacing.candidates[at] ?? name, at]));
      const results = [...subjects.values()].map((at) =>
        resultOf(names[at]!, at, replacing, viewer),
      );
      const refused = results.filter(({ problem }) => problem).length;
      return { done: results.length - refused, refused, batchId: replacing.batchId, results };
    });
  }

  /** A lodging that fails throws, and so undoes every withdrawal with the transaction. */
  private async perform(caller: Caller, names: string[], order: Order): Promise<Replacing> {
    const ids = await this.dossiers.identify(caller, names);
    const known = [...new Set(ids.filter((id) => id !== undefined))];
    await this.dossiers.lock(known);
    const occasion = await this.occasions.read();
    const candidates = await this.judge(caller, known, order, occasion);
    const accepted = (): Candidate[] =>
      candidates.filter(({ verdict }) => !(verdict instanceof Problem));

    const open = accepted().filter(({ found }) => !outcomeOn(found.state, occasion.today));
    await this.withdraw(caller, open, order);
    const { dossiers, batchId } = await this.lodgeAgain(caller, accepted(), order);

    const byId = new Map(candidates.map((candidate) => [candidate.found.id, candidate]));
    return {
      candidates: ids.map((id) => byId.get(id ?? '')),
      lodged: new Map(dossiers.map((one) => [one.particulars.replaces!.id, one])),
      batchId,
      occasion,
    };
  }

  private async judge(
    caller: Caller,
    ids: string[],
    order: Order,
    occasion: Occasion,
  ): Promise<Candidate[]> {
    const setting = { authority: authorityOf(caller, order, occasion), today: occasion.today };
    const dossiers = await this.dossiers.load(ids);
    const surroundings = await this.dossiers.surroundings(dossiers, occasion.now);
    const successors = await this.lodgings.successorsInLine(ids);
    return dossiers.map((found, index) => ({
      found,
      around: surroundings[index]!,
      verdict: judgeReplacement(found, order, { ...setting, successor: successors.get(found.id) }),
    }));
  }

  /** A refusal becomes its candidate's verdict. The attachments go with the lodging alone. */
  private async withdraw(caller: Caller, open: Candidate[], order: Order): Promise<void> {
    const { onBehalfOf, occurredOn } = order;
    const act = { name: 'withdraw', reason: order.reason! } as const;
    const { results } = await this.recording.perform(
      caller,
      open.map(({ found }) => ({ request: found.id, act })),
      { onBehalfOf, occurredOn },
    );
    for (const [index, result] of results.entries())
      if (result instanceof Problem) open[index]!.verdict = result;
  }

  private async lodgeAgain(
    caller: Caller,
    accepted: Candidate[],
    order: Order,
  ): Promise<{ dossiers: Dossier[]; batchId: string | null }> {
    if (accepted.length === 0) return { dossiers: [], batchId: null };
    const lodgings = accepted.map(({ found, around, verdict }) => ({
      station: verdict as Station,
      operator: around.operator,
      replaces: found.id,
      theirReference: order.theirReference,
    }));
    const batchName =
      lodgings.length > 1
        ? (order.batchName ?? `${lodgings[0]!.station.name} (+${lodgings.length - 1})`)
        : undefined;
    return this.lodging.lodge(caller, lodgings, { ...order, batchName });
  }
}

function resultOf(
  request: string,
  index: number,
  { candidates, lodged, occasion }: Replacing,
  { language }: ActingViewer,
): ReplacementResultDto {
  const { found, around, verdict = notFound('request') } = candidates[index] ?? {};
  if (verdict instanceof Problem) {
    const attempt = { request, found, around, result: verdict };
    return { ...bulkResult(attempt, occasion, language), replacement: null };
  }
  const result = lodged.get(found!.id)!;
  const attempt = { request, found, result, around: surroundingsAtLodging(result) };
  return {
    ...bulkResult(attempt, occasion, language),
    replacement: {
      id: result.id,
      reference: result.particulars.reference,
      withdrew: !outcomeOn(found!.state, occasion.today),
      earlierStatus: statusOn(found!.state, occasion.today),
      changes: changesBetween(found!.particulars.station, verdict),
    },
  };
}
