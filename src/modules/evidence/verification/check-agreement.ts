import type { EntityTarget } from 'typeorm';
import { AgreementAct } from '../../agreement/history/agreement-act.entity';
import { Arrangement } from '../../agreement/history/arrangement.entity';
import { projectAct, subjectIdOf } from '../../agreement/history/project-act';
import { Revision } from '../../agreement/history/revision.entity';
import { WithdrawalNotice } from '../../agreement/history/withdrawal-notice.entity';
import { isSandbox } from '../../../platform/database/clock';
import type { Sql } from '../../../platform/database/sql';
import { canonicalJson } from '../../../domain/procedure/canonical-json';
import { actChainFaults } from './chain-faults';
import { attachmentFaults, type StoredAttachments } from './check-attachments';
import { orderFaults } from './date-faults';
import { counted, type Report } from './report';

export const THE_AGREEMENT = 'the agreement';

const SUBJECTS: [noun: string, entity: EntityTarget<{ id: string }>][] = [
  ['revision', Revision],
  ['notice', WithdrawalNotice],
  ['arrangement', Arrangement],
];

async function rowFaults(sql: Sql, acts: AgreementAct[]): Promise<string[]> {
  const faults: string[] = [];
  for (const [noun, entity] of SUBJECTS) {
    const replayed = new Map<string, object>();
    for (const act of acts.filter(({ type }) => type.startsWith(`${noun}-`))) {
      const id = subjectIdOf(act);
      replayed.set(id, { ...replayed.get(id), ...projectAct(act) });
    }
    const rows = await sql.manager.find(entity, { loadEagerRelations: false });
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
function actFaults(acts: AgreementAct[]): string[] {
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

/**
 * The chain of acts on the agreement itself, then the revisions, notices and arrangements against
 * it. Resolves to the acts, or to null if nothing can be concluded from them.
 */
export async function checkAgreement(
  sql: Sql,
  attachments: StoredAttachments,
  report: Report,
): Promise<AgreementAct[] | null> {
  const acts = await sql.manager.find(AgreementAct, { order: { sequence: 'ASC' } });
  report.notes.push(`${counted(acts.length, 'act')} on the agreement itself.`);
  const broken = actFaults(acts);
  // A sandbox's clock may be put back between two acts, as long as there is no request.
  const ordered = (await isSandbox(sql)) ? [] : acts;
  const faults =
    broken.length > 0
      ? broken
      : [
          ...(await rowFaults(sql, acts)),
          ...orderFaults('act', ordered),
          ...attachmentFaults('act', acts, attachments),
        ];
  for (const fault of faults) report.fail(THE_AGREEMENT, fault);
  return broken.length > 0 ? null : acts;
}
