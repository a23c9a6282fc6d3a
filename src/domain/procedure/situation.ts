import type { Day } from './calendar';
import { type Country, neighbourOf } from './parties';
import { notYourAct, type Refusal } from './refusal';
import type { RequestState } from './state';

/** A request as it stood on `day`, and the Administration that wants to act on it. */
export interface Situation {
  state: RequestState;
  by: Country;
  day: Day;
  /** The act is not new: it is on record and is judged again, or it corrects one that was. */
  isRestated?: boolean;
}

/** A proposal is retracted by the side that made it, and accepted or declined by the other. */
export function maySettle(by: Country, proposedBy: Country, retracting: boolean): Refusal | null {
  if (retracting === (by === proposedBy)) return null;
  const administration = neighbourOf(by);
  return notYourAct(
    retracting
      ? `Only ${administration}, which made the proposal, may retract it.`
      : `This takes mutual consent: only ${administration} may accept or decline this proposal.`,
    { administration },
  );
}
