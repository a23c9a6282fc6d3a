import type { Sql } from '../../database/sql';
import { dayOf } from '../../procedure/calendar';
import { outcomeOn } from '../../procedure/standing';
import { POSITIVE_STATUSES } from '../../procedure/state';
import type { Dossier } from '../../requests/history/dossier';
import { loadSurroundings } from '../../requests/reading/load-surroundings';
import { loadDossiers } from '../../requests/storage/load-dossiers';
import { type Certificate, certificatesOf, type Supersession } from './certificate';

/** An earlier outcome stands until its replacement is agreed or deemed positive. */
async function replacementOf(sql: Sql, dossier: Dossier, now: Date): Promise<Supersession | null> {
  const [surroundings] = await loadSurroundings(sql, [dossier], now);
  const successor = surroundings!.replacedBy;
  if (!successor) return null;
  const [replacement] = await loadDossiers(sql, [successor.id]);
  const outcome = outcomeOn(replacement!.state, dayOf(now));
  if (!outcome || !POSITIVE_STATUSES.includes(outcome.status)) return null;
  return { cause: 'replaced', on: outcome.on, replacedBy: successor.reference };
}

export async function loadCertificates(
  sql: Sql,
  dossier: Dossier,
  now: Date,
): Promise<Certificate[]> {
  return certificatesOf(dossier, await replacementOf(sql, dossier, now));
}
