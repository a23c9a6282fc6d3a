import { createHash } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import { IsNull } from 'typeorm';
import type { Sql } from '../../../../platform/database/sql';
import type { ReadRow } from '../../reading/reading';
import { ImportEntity } from './import.entity';
import type { Sender } from './lodging-rights';
import { findRepeats } from './repeats';

const ROWS_A_STEP = 2000;

/** The rows of one file, ready to be lodged. */
export interface Consignment extends Sender, Pick<ImportEntity, 'fileSha256' | 'contentSha256'> {
  rows: ReadRow[];
}

/** Equal for the same stations in the same order, however the file was saved. */
export async function contentDigest(rows: ReadRow[]): Promise<string> {
  const digest = createHash('sha256');
  for (const [index, { station, operator }] of rows.entries()) {
    digest.update(JSON.stringify([station, operator]));
    if (index % ROWS_A_STEP === 0) await setImmediate();
  }
  return digest.digest('hex');
}

export function originOf(made: Pick<ImportEntity, 'batchId' | 'submissionId'>): string | undefined {
  return made.batchId ?? made.submissionId ?? undefined;
}

/**
 * The import of this file, or of these stations, that these rows would repeat. One whose requests
 * were all refused or withdrawn no longer counts, so that a mistake can be put right.
 */
export async function findEarlierImport(
  sql: Sql,
  consignment: Consignment,
): Promise<ImportEntity | undefined> {
  const { caller, requester, fileSha256, contentSha256, rows } = consignment;
  const sender = { requester, operatorId: caller.operatorId ?? IsNull() };
  const candidates = await sql.manager.find(ImportEntity, {
    where: [
      { ...sender, fileSha256 },
      { ...sender, contentSha256 },
    ],
    order: { importedAt: 'DESC' },
  });
  if (candidates.length === 0) return undefined;

  const standing = new Set<string | null | undefined>();
  for (const repeats of (await findRepeats(sql, caller, rows)).values()) {
    for (const { origin } of repeats) standing.add(origin);
  }
  const repeated = candidates.filter((made) => standing.has(originOf(made)));
  return repeated.find((made) => made.contentSha256 === contentSha256) ?? repeated[0];
}
