import type { Sql } from '../../../platform/database/sql';
import type { Dossier } from '../../requests/history/dossier';
import { loadSurroundings } from '../../requests/reading/load-surroundings';
import { type Certificate, certificatesOf } from './certificate';

export async function loadCertificates(
  sql: Sql,
  dossier: Dossier,
  now: Date,
): Promise<Certificate[]> {
  const [surroundings] = await loadSurroundings(sql, [dossier], now);
  return certificatesOf(dossier, surroundings!);
}
