import { type Caller, isStaff } from '../accounts/caller';
import { DRAFT_ACTIONS, type DraftAction } from './draft.dto';
import type { DraftStatus } from './draft.entity';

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

/** A draft is seen by its operator and by that operator's own Administration. It takes $1 to $3. */
export const VISIBLE = 'd.administration = $1 AND ($2 OR d.operator_id = $3)';

export function viewerOf(caller: Caller): unknown[] {
  return [caller.administration, isStaff(caller), caller.operatorId];
}
