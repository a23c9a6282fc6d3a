import { randomUUID } from 'node:crypto';
import { isStaff } from '../../../accounts/caller';
import { legalNow } from '../../../../platform/database/clock';
import type { Sql, Transaction } from '../../../../platform/database/sql';
import { submitDrafts } from '../../../drafts/writing/submit-drafts';
import { Problem } from '../../../../platform/problems/problem';
import { dayOf } from '../../../../domain/procedure/calendar';
import { lodgeRequests, type LodgingOptions } from '../../../requests/writing/lodge-requests';
import type { Station } from '../../../../domain/stations/station';
import { type Consignment, findEarlierImport } from './earlier-import';
import type { ImportDto, ImportedRequestDto } from './import.dto';
import { ImportEntity } from './import.entity';

export type Outcome = Pick<
  ImportDto,
  'committed' | 'alreadyImported' | 'batchId' | 'submissionId' | 'importedAt'
>;

export function outcomeOf(made: ImportEntity | undefined, committed = false): Outcome {
  return {
    committed,
    alreadyImported: made !== undefined && !committed,
    batchId: made?.batchId ?? null,
    submissionId: made?.submissionId ?? null,
    importedAt: made?.importedAt.toISOString() ?? null,
  };
}

/** The same file sent twice at once waits here. Always the file first, so none can deadlock. */
async function lockOutTwins(
  tx: Transaction,
  { fileSha256, contentSha256 }: Consignment,
): Promise<void> {
  for (const name of [`import file ${fileSha256}`, `import content ${contentSha256}`]) {
    await tx.query('SELECT pg_advisory_xact_lock(hashtextextended($1, 0))', [name]);
  }
}

async function write(
  tx: Transaction,
  { caller, rows }: Consignment,
  options: LodgingOptions,
): Promise<Pick<ImportEntity, 'batchId' | 'submissionId'>> {
  if (!isStaff(caller)) {
    const stations = rows.map(({ station }) => station as Station);
    return { batchId: null, submissionId: (await submitDrafts(tx, caller, stations)).submissionId };
  }
  const lodgings = rows.map(({ station, operator, reference }) => ({
    station: station as Station,
    operator,
    theirReference: options.onBehalfOf ? reference : null,
  }));
  const prefix = (index: number): string => `rows.${rows[index]?.row}.`;
  const { batchId } = await lodgeRequests(tx, caller, lodgings, { ...options, prefix });
  return { batchId, submissionId: null };
}

/** Lodges rows that have no errors, or submits them as drafts: all of them, and once. */
export async function commitImport(
  tx: Transaction,
  consignment: Consignment,
  options: LodgingOptions,
): Promise<Outcome> {
  const { caller, requester, fileSha256, contentSha256, rows } = consignment;
  await lockOutTwins(tx, consignment);
  const earlier = await findEarlierImport(tx, consignment);
  if (earlier?.contentSha256 === contentSha256) return outcomeOf(earlier);
  if (earlier) {
    const on = dayOf(earlier.importedAt);
    const detail = `This file was imported on ${on}, with other corrections. Leave out the rows that were taken then, or withdraw them first.`;
    throw new Problem(409, 'already-imported', detail, { params: { on } });
  }
  const made: ImportEntity = {
    id: randomUUID(),
    requester,
    operatorId: caller.operatorId,
    fileSha256,
    contentSha256,
    ...(await write(tx, consignment, options)),
    size: rows.length,
    importedBy: caller.userId,
    importedAt: await legalNow(tx),
  };
  await tx.manager.insert(ImportEntity, made);
  return outcomeOf(made, true);
}

/** In the order of the rows, which is that in which their numbers were drawn. */
export function requestsOfBatch(sql: Sql, batchId: string): Promise<ImportedRequestDto[]> {
  return sql.query(
    'SELECT id, reference FROM requests WHERE batch_id = $1 ORDER BY length(reference), reference',
    [batchId],
  );
}
