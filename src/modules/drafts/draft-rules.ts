import type { FieldIssue } from '../../domain/field-issue';
import type { Day } from '../../domain/procedure/calendar';
import { stationWarnings } from '../../domain/stations/station-warnings';
import { invalid, notFound, Problem } from '../../platform/problems/problem';
import { type Caller, isStaff } from '../accounts/caller';
import type { DraftSelectionDto } from './draft-input.dto';
import { DRAFT_ACTIONS, type DraftAction, type DraftDto } from './draft.dto';
import type { DraftStatus } from './draft.entity';
import type { DraftRow, LockedDraft } from './drafts.repository';

/** Who takes each step, and from which statuses. */
export const STEPS: Record<DraftAction, { byOperator: boolean; from: DraftStatus[] }> = {
  lodge: { byOperator: false, from: ['submitted'] },
  return: { byOperator: false, from: ['submitted'] },
  correct: { byOperator: true, from: ['submitted', 'returned'] },
  withdraw: { byOperator: true, from: ['submitted', 'returned'] },
};

export function actionsOn(status: DraftStatus, caller: Caller): DraftAction[] {
  return DRAFT_ACTIONS.filter((action) => {
    const { byOperator, from } = STEPS[action];
    return byOperator !== isStaff(caller) && from.includes(status);
  });
}

function warningsOf({ station, repeats: reference }: DraftRow, deemedFrom: Day): FieldIssue[] {
  const warnings = stationWarnings(station, deemedFrom);
  if (!reference) return warnings;
  const message = `is the same carrier on the same antenna as ${reference}`;
  return [
    { field: 'station', code: 'draft-repeats-request', message, params: { reference } },
    ...warnings,
  ];
}

export function describeDraft(row: DraftRow, caller: Caller, deemedFrom: Day): DraftDto {
  const { position, repeats, submittedAt, ...draft } = row;
  const isOpen = row.status === 'submitted' || row.status === 'returned';
  return {
    ...draft,
    submittedAt: submittedAt.toISOString(),
    warnings: isOpen ? warningsOf(row, deemedFrom) : [],
    actions: actionsOn(row.status, caller),
  };
}

export function requireOneKind({ ids, submissionId }: DraftSelectionDto): void {
  if (!ids !== !submissionId) return;
  const message = 'give either ids or submissionId';
  throw invalid([{ field: 'ids', code: 'ids-or-submission', message }]);
}

/** Of the drafts that were named, those on which `action` is to be taken: all of them, or none. */
export function readyFor(
  action: DraftAction,
  drafts: LockedDraft[],
  ids: string[] | undefined,
): LockedDraft[] {
  if (drafts.length < (ids ? new Set(ids).size : 1)) throw notFound('draft');
  const from = ids ? STEPS[action].from : ['submitted'];
  const isReady = ({ status }: LockedDraft): boolean => from.includes(status);
  const ready = drafts.filter(isReady);
  const obstacle = drafts.find((draft) => !isReady(draft));
  if (obstacle && (ids || ready.length === 0)) {
    const { name } = obstacle.station;
    const detail = `The draft ${name} was already ${obstacle.status}. Nothing was changed.`;
    throw new Problem(409, 'draft-not-waiting', detail, { params: { name } });
  }
  return ready;
}
