import { invalid } from '../../../problems/problem';
import { foldText } from '../../../validation/fold-text';
import type { Mapping, Note } from '../reading';
import { letterOf } from '../sheets/sheet';
import { type Meaning, shortened } from '../values/meaning';
import { CERTAINTY, recognise, type Recognised, unitIn } from './recognise';

export interface MappedColumn {
  index: number;
  header: string;
  meaning?: Meaning;
}

function badMapping(code: string, value: string, cause: string): Error {
  return invalid([{ field: 'column', code, message: `"${value}" ${cause}`, params: { value } }]);
}

function indexOf(source: string, headers: string[]): number {
  const byLetter = headers.findIndex((_, index) => letterOf(index) === source);
  if (byLetter !== -1) return byLetter;
  const byHeader = headers.findIndex((header) => foldText(header) === foldText(source));
  if (byHeader !== -1) return byHeader;
  throw badMapping('column-absent', source, 'is neither the letter nor the header of a column');
}

/** A unit in the column's own header holds unless the user names another outright. */
function chosenMeaning(target: string, header: string): Recognised {
  const meaning = recognise(target);
  if (!meaning)
    throw badMapping('column-target-unknown', target, 'is not a field or a known header');
  const written = unitIn(header, meaning.target);
  const unit = target === meaning.target ? (written ?? meaning.unit) : (meaning.unit ?? written);
  return { ...meaning, unit, certainty: CERTAINTY.chosen };
}

function doubtsAbout(header: string, { target, unit, certainty }: Recognised): Note[] {
  const params = { header: shortened(header), field: target };
  const doubts: Note[] = [];
  if (certainty === CERTAINTY.vague) {
    const message = `The column "${header}" was read as ${target}: check that this is what it holds.`;
    doubts.push({ code: 'column-assumed', message, params });
  }
  if (target === 'erpDbw' && !unit) {
    const message = `The column "${params.header}" names no unit and was read as dBW.`;
    doubts.push({ code: 'power-unit-assumed', message, params });
  }
  return doubts;
}

/** What each column holds: as the user says, else as its header does. */
export function mapColumns(
  headers: string[],
  mappings: Mapping[],
): { columns: MappedColumn[]; warnings: Note[] } {
  const meanings = headers.map(recognise);
  for (const { source, target } of mappings) {
    const index = indexOf(source, headers);
    meanings[index] = target ? chosenMeaning(target, headers[index] ?? '') : undefined;
  }
  const warnings: Note[] = [];
  const columns = headers.map((header, index) => {
    const meaning = meanings[index];
    const isOutranked = (own: Recognised): boolean =>
      meanings.some((other) => other?.target === own.target && other.certainty > own.certainty);
    if (!meaning || isOutranked(meaning)) return { index, header };
    warnings.push(...doubtsAbout(header, meaning));
    return { index, header, meaning };
  });
  return { columns, warnings };
}
