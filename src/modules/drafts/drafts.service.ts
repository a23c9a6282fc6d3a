import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { sameStationKey } from '../../domain/stations/same-station';
import type { Station } from '../../domain/stations/station';
import { decodeCursor, type Page, toPage } from '../../platform/http/paging';
import type { KeyedCall } from '../../platform/idempotency/call';
import { Idempotency } from '../../platform/idempotency/idempotency';
import { Outbox } from '../../platform/outbox/outbox';
import { invalid, notFound, Problem } from '../../platform/problems/problem';
import { isId } from '../../platform/validation/value-rules';
import type { Caller } from '../accounts/caller';
import { OccasionService, termsUnlessEnded } from '../agreement/occasion.service';
import { dispatchWarnings } from '../requests/views/request-warnings';
import { LodgingService } from '../requests/writing/lodging.service';
import { faultOfReplaced, requireReplaceable } from '../requests/writing/replacement';
import { toStation } from '../stations/check-station';
import type {
  DraftQuery,
  DraftSelectionDto,
  LodgeDraftsDto,
  ReturnDraftsDto,
  SubmitDraftDto,
} from './draft-input.dto';
import { describeDraft, readyFor, requireOneKind } from './draft-rules';
import type {
  DraftAction,
  DraftCountDto,
  DraftDetailDto,
  DraftDto,
  DraftSummaryDto,
  LodgedDraftsDto,
} from './draft.dto';
import type { DraftActType } from './draft-act.entity';
import type { DraftStatus } from './draft.entity';
import { DraftsRepository, type LockedDraft } from './drafts.repository';

const MAX_BATCH_NAME = 100;

@Injectable()
export class DraftsService {
  constructor(
    private readonly drafts: DraftsRepository,
    private readonly lodging: LodgingService,
    private readonly occasions: OccasionService,
    private readonly idempotency: Idempotency,
    private readonly outbox: Outbox,
  ) {}

  async list(caller: Caller, query: DraftQuery): Promise<Page<DraftDto>> {
    const before = query.cursor && decodeCursor(query.cursor, 'integer')[0];
    const rows = await this.drafts.page(caller, query, before);
    const { deemedPositiveFrom } = await this.occasions.forecast();
    return toPage(
      rows,
      query.limit,
      ({ position }) => [position],
      (row) => describeDraft(row, caller, deemedPositiveFrom),
    );
  }

  async read(caller: Caller, id: string): Promise<DraftDetailDto> {
    const row = isId(id) && (await this.drafts.find(caller, id));
    if (!row) throw notFound('draft');
    const steps = await this.drafts.stepsOf(id);
    const { deemedPositiveFrom } = await this.occasions.forecast();
    return {
      ...describeDraft(row, caller, deemedPositiveFrom),
      history: steps.map((step) => ({ ...step, at: step.at.toISOString() })),
    };
  }

  async summarise(caller: Caller): Promise<DraftSummaryDto> {
    const waiting = await this.drafts.waitingSubmissions(caller);
    return {
      submitted: await this.drafts.count(caller, 'submitted'),
      returned: await this.drafts.count(caller, 'returned'),
      submissions: waiting.map((row) => ({ ...row, submittedAt: row.submittedAt.toISOString() })),
    };
  }

  submit(caller: Caller, call: KeyedCall | null, input: SubmitDraftDto): Promise<DraftDetailDto> {
    return this.idempotency.once(caller, call, async () => {
      const replacesId = await this.replacedBy(caller, input);
      const { ids } = await this.submitAll(caller, [toStation(input.station)], replacesId);
      return this.read(caller, ids[0]!);
    });
  }

  /** Submits an operator's stations together, in its caller's transaction. */
  async submitAll(
    caller: Caller,
    stations: Station[],
    replacesId: string | null = null,
  ): Promise<{ submissionId: string; ids: string[] }> {
    const shared = {
      submissionId: randomUUID(),
      administration: caller.administration,
      operatorId: caller.operatorId!,
      replacesId,
      status: 'submitted' as const,
      submittedAt: await this.admit(caller, stations),
    };
    const rows = stations.map((station) => ({
      id: randomUUID(),
      station,
      stationKey: sameStationKey(station),
      ...shared,
    }));
    const ids = rows.map(({ id }) => id);
    await this.drafts.add(rows);
    await this.recordStep(caller, 'submitted', ids);
    return { submissionId: shared.submissionId, ids };
  }

  correct(
    caller: Caller,
    call: KeyedCall | null,
    id: string,
    input: SubmitDraftDto,
  ): Promise<DraftDetailDto> {
    return this.idempotency.once(caller, call, async () => {
      if (!isId(id)) throw notFound('draft');
      await this.lockFor('correct', caller, { ids: [id] });
      const station = toStation(input.station);
      await this.drafts.change(id, {
        station,
        stationKey: sameStationKey(station),
        replacesId: await this.replacedBy(caller, input),
        status: 'submitted',
        submittedAt: await this.admit(caller, [station]),
        decidedAt: null,
      });
      await this.recordStep(caller, 'corrected', [id]);
      return this.read(caller, id);
    });
  }

  withdraw(
    caller: Caller,
    call: KeyedCall | null,
    input: DraftSelectionDto,
  ): Promise<DraftCountDto> {
    return this.idempotency.once(caller, call, async () =>
      this.decide(caller, await this.lockFor('withdraw', caller, input), 'withdrawn'),
    );
  }

  sendBack(caller: Caller, call: KeyedCall | null, input: ReturnDraftsDto): Promise<DraftCountDto> {
    return this.idempotency.once(caller, call, async () =>
      this.decide(caller, await this.lockFor('return', caller, input), 'returned', input.reason),
    );
  }

  lodge(caller: Caller, call: KeyedCall | null, input: LodgeDraftsDto): Promise<LodgedDraftsDto> {
    return this.idempotency.once(caller, call, async () => {
      const drafts = await this.lockFor('lodge', caller, input);
      if (input.asOf) requireUnchanged(drafts, new Date(input.asOf));
      const { dossiers, batchId, occasion } = await this.lodging.lodge(caller, drafts, {
        batchName: batchNameOf(drafts),
        prefix: (index) => `drafts.${drafts[index]!.id}.`,
      });
      const requestIds = dossiers.map(({ id }) => id);
      return {
        ...(await this.decide(caller, drafts, 'lodged', undefined, requestIds)),
        references: dossiers.map(({ particulars }) => particulars.reference),
        batchId,
        warnings: dispatchWarnings(dossiers[0]!, false, occasion),
      };
    });
  }

  private async lockFor(
    action: DraftAction,
    caller: Caller,
    selection: DraftSelectionDto,
  ): Promise<LockedDraft[]> {
    requireOneKind(selection);
    return readyFor(action, await this.drafts.lock(caller, selection), selection.ids);
  }

  private async decide(
    caller: Caller,
    drafts: LockedDraft[],
    status: DraftStatus,
    reason?: string,
    requestIds?: string[],
  ): Promise<DraftCountDto> {
    const ids = drafts.map(({ id }) => id);
    await this.drafts.decide(ids, status, reason, requestIds);
    await this.recordStep(caller, status, ids, reason);
    return { count: ids.length };
  }

  private async recordStep(
    caller: Caller,
    type: DraftActType,
    ids: string[],
    reason?: string,
  ): Promise<void> {
    const steps = await this.drafts.recordStep(caller, type, ids, reason);
    // The requests that lodged drafts become are announced by their own events.
    if (type === 'lodged') return;
    for (const { operatorId, ...step } of steps) {
      const parties = { administration: step.administration, operatorIds: [operatorId] };
      await this.outbox.announce({ kind: `drafts-${type}`, data: { ...step, reason } }, parties);
    }
  }

  /** The legal time, once it is known that the caller's Administration could lodge these. */
  private async admit({ administration }: Caller, stations: Station[]): Promise<Date> {
    if (stations.some(({ country }) => country !== administration)) {
      const message = `must be ${administration}: an operator submits to its own Administration`;
      throw invalid([{ field: 'station.country', code: 'draft-abroad', message }]);
    }
    const occasion = await this.occasions.read();
    termsUnlessEnded(occasion, occasion.today);
    return occasion.now;
  }

  private async replacedBy(caller: Caller, { replaces }: SubmitDraftDto): Promise<string | null> {
    if (!replaces) return null;
    const { administration: requester, operatorId } = caller;
    const request = await this.lodging.lockReplaced(caller, replaces);
    const errors = faultOfReplaced(request, { requester, operatorId }, 'replaces');
    if (!request || errors.length > 0) throw invalid(errors);
    requireReplaceable(request, 'replaces');
    return request.id;
  }
}

/** Characteristics never change after lodging, so an officer lodges only those that it has seen. */
function requireUnchanged(drafts: LockedDraft[], asOf: Date): void {
  const name = drafts.find(({ submittedAt }) => submittedAt > asOf)?.station.name;
  if (name === undefined) return;
  const detail = `The operator has corrected ${name} in the meantime. Read it again before lodging.`;
  throw new Problem(409, 'draft-changed', detail, { params: { name } });
}

function batchNameOf(drafts: LockedDraft[]): string | undefined {
  if (drafts.length === 1) return undefined;
  const operators = [...new Set(drafts.map(({ operator }) => operator))].join(', ');
  return [...operators].slice(0, MAX_BATCH_NAME).join('');
}
