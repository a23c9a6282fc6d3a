import type { FieldIssue } from '../../../../domain/field-issue';
import type { ReadRow } from '../../reading/reading';
import type { ImportDto } from './import.dto';
import type { ImportEntity } from './import.entity';
import type { Sender } from './lodging-rights';
import { createHash } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';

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

/** A request or a draft for the same carrier on the same antenna as a row. */
export interface Repeat {
  key: string;
  /** Its batch, or its submission. */
  origin: string | null;
  /** Null for a draft. */
  reference: string | null;
  /** False for a draft that has been lodged since: its request speaks for it. */
  isFlagged: boolean;
}

function warningOf({ reference }: Repeat): FieldIssue {
  if (!reference) {
    const message =
      'The same carrier on the same antenna as a draft that awaits your Administration.';
    return { field: 'row', code: 'repeats-draft', message };
  }
  const message = `The same carrier on the same antenna as ${reference}.`;
  return { field: 'row', code: 'repeats-request', message, params: { reference } };
}

/** `own` is the batch or submission that these very rows have just become. */
export function flagRepeats(repeats: Map<ReadRow, Repeat[]>, own?: string): void {
  for (const [row, found] of repeats) {
    const repeat = found.find(({ origin, isFlagged }) => isFlagged && origin !== own);
    if (repeat) row.warnings.push(warningOf(repeat));
  }
}
