import type { Caller } from '../../accounts/caller';
import type { Transaction } from '../../database/sql';
import { Problem } from '../../problems/problem';
import { lodgeRequests } from '../../requests/writing/lodge-requests';
import { givenSmtp } from '../../agreement/occasion';
import { dispatchWarnings } from '../../requests/views/request-warnings';
import type { Settings } from '../../settings/settings';
import type { DraftSelectionDto, LodgeDraftsDto, ReturnDraftsDto } from '../draft-input.dto';
import type { DraftCountDto, LodgedDraftsDto } from '../draft.dto';
import type { DraftStatus } from '../draft.entity';
import { lockDrafts, type LockedDraft } from './lock-drafts';
import { recordStep } from './record-step';

const MAX_BATCH_NAME = 100;

const DECIDE = `
  UPDATE drafts SET status = $3, decided_at = (SELECT legal_now()), request_id = decided.request_id,
    return_reason = coalesce($4, return_reason)
  FROM unnest($1::uuid[], $2::uuid[]) AS decided (id, request_id) WHERE drafts.id = decided.id`;

interface Decision {
  status: DraftStatus;
  reason?: string;
  requestIds?: string[];
}

async function decide(
  tx: Transaction,
  caller: Caller,
  drafts: LockedDraft[],
  { status, reason, requestIds = [] }: Decision,
): Promise<DraftCountDto> {
  const ids = drafts.map(({ id }) => id);
  await tx.query(DECIDE, [ids, requestIds, status, reason]);
  await recordStep(tx, caller, status, ids, reason);
  return { count: ids.length };
}

export async function returnDrafts(
  tx: Transaction,
  caller: Caller,
  input: ReturnDraftsDto,
): Promise<DraftCountDto> {
  const drafts = await lockDrafts(tx, caller, input, 'return');
  return decide(tx, caller, drafts, { status: 'returned', reason: input.reason });
}

export async function withdrawDrafts(
  tx: Transaction,
  caller: Caller,
  input: DraftSelectionDto,
): Promise<DraftCountDto> {
  const drafts = await lockDrafts(tx, caller, input, 'withdraw');
  return decide(tx, caller, drafts, { status: 'withdrawn' });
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

export async function lodgeDrafts(
  tx: Transaction,
  caller: Caller,
  input: LodgeDraftsDto,
  settings: Settings,
): Promise<LodgedDraftsDto> {
  const drafts = await lockDrafts(tx, caller, input, 'lodge');
  if (input.asOf) requireUnchanged(drafts, new Date(input.asOf));
  const { dossiers, batchId, occasion } = await lodgeRequests(tx, caller, drafts, {
    batchName: batchNameOf(drafts),
    prefix: (index) => `drafts.${drafts[index]!.id}.`,
  });
  const requestIds = dossiers.map(({ id }) => id);
  const { count } = await decide(tx, caller, drafts, { status: 'lodged', requestIds });
  const references = dossiers.map(({ particulars }) => particulars.reference);
  const warnings = dispatchWarnings(dossiers[0]!, false, givenSmtp(occasion, settings));
  return { count, references, batchId, warnings };
}
