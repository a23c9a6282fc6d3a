import { canonicalJson } from '../../../domain/procedure/canonical-json';
import type { AgreementAct } from '../../agreement/history/agreement-act.entity';
import { projectAct, subjectIdOf } from '../../agreement/history/project-act';
import { actChainFaults } from './chain-faults';

export const THE_AGREEMENT = 'the agreement';

/** The revisions, notices of withdrawal and arrangements that do not follow from the acts. */
export function rowFaults(
  acts: AgreementAct[],
  subjects: Record<string, { id: string }[]>,
): string[] {
  const faults: string[] = [];
  for (const [noun, rows] of Object.entries(subjects)) {
    const replayed = new Map<string, object>();
    for (const act of acts.filter(({ type }) => type.startsWith(`${noun}-`))) {
      const id = subjectIdOf(act);
      replayed.set(id, { ...replayed.get(id), ...projectAct(act) });
    }
    const stored = new Map(rows.map((row) => [row.id, row]));
    for (const id of new Set([...replayed.keys(), ...stored.keys()])) {
      if (canonicalJson(stored.get(id)) === canonicalJson(replayed.get(id))) continue;
      const fault = stored.has(id) ? 'does not follow from the acts' : 'has been removed';
      faults.push(`the ${noun} ${id} ${fault}.`);
    }
  }
  return faults;
}

/** Also replays them, since whoever works the digests out again can chain anything. */
export function actFaults(acts: AgreementAct[]): string[] {
  const broken = actChainFaults(acts);
  if (broken.length > 0) return broken;
  return acts.flatMap((act) => {
    try {
      if (projectAct(act) && act.recordedAt.toISOString() && act.attachments.every(({ id }) => id))
        return [];
    } catch {
      // Its content is missing.
    }
    return `act ${act.sequence} is no act on the agreement.`;
  });
}
