import type { Day } from '../../../domain/procedure/calendar';
import type { Dispatching } from '../../../domain/procedure/state';
import type { Transaction } from '../../../platform/database/sql';
import type { DocumentFile } from '../../../platform/files/file';
import type { Letter } from '../../exchange/letters/letter';
import type { Departure } from '../../requests/writing/recording.service';

export interface EnclosedLetter {
  letter: Letter;
  pdf: DocumentFile;
}

/** A copy of a letter that has left already is no dispatch. One that was only declared is told for the first time. */
function isNews(dispatching: Dispatching | undefined, on: Day): boolean {
  if (!dispatching) return false;
  const { standing, told } = dispatching;
  return !standing || (!told && standing.on === on);
}

/** Puts on record, with the very file, that the mail server took these letters for the other side's mailbox. */
export async function recordMailed(
  tx: Transaction,
  enclosed: readonly EnclosedLetter[],
  to: string,
): Promise<void> {
  const departures = new Map<string, Departure[]>();
  for (const { letter, pdf } of enclosed) {
    const acts = letter.items.map(({ event }) => event).filter((act) => act.administration);
    if (letter.enteredOn || acts.length === 0) continue;
    const owner = { administration: letter.sender, userId: null };
    const copy = await storeAttachment(tx, owner, pdf.filename, pdf.body);
    const attachments = [{ ...copy, sharedWithOperator: false }];
    for (const act of acts) {
      const departure: Departure = {
        act,
        dispatch: { on: letter.day, means: 'mail', to },
        attachments,
      };
      departures.set(act.requestId, [...(departures.get(act.requestId) ?? []), departure]);
    }
  }
  if (departures.size === 0) return;
  await recordDispatches(tx, [...departures.keys()], ({ id, state }) =>
    departures
      .get(id)!
      .find(({ act, dispatch }) => isNews(state.dispatches.get(act.sequence), dispatch.on)),
  );
}
