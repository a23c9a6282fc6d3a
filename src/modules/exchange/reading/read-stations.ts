import { openFile } from './bytes/open-file';
import { notesOfAList } from './check-listed';
import { checkRows } from './check-rows';
import { MAX_ROWS } from './limits';
import type { Corrections, OnProgress, Reading, ReadOptions, ReadRow } from './reading';
import { formSource } from './records/form-source';
import { isForm } from './records/split-records';
import { REFUSE } from './refusals';
import { csvSource, workbookSource } from './tables/spreadsheet-source';
import type { Source } from './values/source';

function sourceOf(bytes: Uint8Array, corrections: Corrections): Source {
  const file = openFile(bytes);
  if (file.kind === 'zip') return workbookSource(file.bytes, corrections);
  const source = (isForm(file.text) ? formSource : csvSource)(file.text, corrections);
  return { ...source, warnings: [...file.warnings, ...source.warnings] };
}

/**
 * The stations of a CSV, XLSX, ODS or T/R 25-08 file, told apart by content. A bad row gets errors; a
 * file that cannot be read at all is refused with a `Problem`. Rows are checked as they are taken.
 */
export function streamStations(
  bytes: Uint8Array,
  options: ReadOptions,
  onProgress?: OnProgress,
): Omit<Reading, 'rows'> & { rows: Iterable<ReadRow> } {
  const source = sourceOf(bytes, options);
  if (source.count === 0) throw REFUSE.noRows();
  if (source.count > MAX_ROWS) throw REFUSE.tooManyRows();
  const { format, sheet, sheets, columns } = source;
  const warnings = 'listOf' in options ? notesOfAList(source.warnings) : source.warnings;
  return { format, sheet, sheets, columns, warnings, rows: checkRows(source, options, onProgress) };
}

export function readStations(
  bytes: Uint8Array,
  options: ReadOptions,
  onProgress?: OnProgress,
): Reading {
  const { rows, ...rest } = streamStations(bytes, options, onProgress);
  return { ...rest, rows: [...rows] };
}
