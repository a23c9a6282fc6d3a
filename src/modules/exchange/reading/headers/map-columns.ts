import { invalid } from '../../../../platform/problems/problem';
import { foldText } from '../../../../platform/validation/fold-text';
import type { Corrections, Mapping, Note } from '../reading';
import { letterOf } from '../sheets/sheet';
import { isPosition, type Meaning, type Part, QUANTITY_OF, shortened } from '../values/meaning';
import { UNIT_COLUMN } from './aliases';
import { barePart, saysPacked } from './coordinate-headers';
import { headersKey } from './headers-key';
import { CERTAINTY, isAreaFor, recognise, type Recognised, TIER, unitIn } from './recognise';

export interface MappedColumn {
  index: number;
  header: string;
  meaning?: Meaning;
  /** The target that the user gave it. */
  chosen?: string;
  /** The other columns over which its value is split. */
  parts?: [part: Part, index: number][];
}

function badMapping(code: string, value: string, cause: string): Error {
  return invalid([{ field: 'column', code, message: `"${value}" ${cause}`, params: { value } }]);
}

function indexOf(source: string, headers: string[]): number {
  const byLetter = headers.findIndex((_, index) => letterOf(index) === source);
  if (byLetter !== -1) return byLetter;
  const plain = (text: string): string => foldText(text.replaceAll(TIER, ' '));
  const byHeader = headers.findIndex((header) => plain(header) === plain(source));
  if (byHeader !== -1) return byHeader;
  throw badMapping('column-absent', source, 'is neither the letter nor the header of a column');
}

/** A unit or a notation in the column's own header holds unless the user names another outright. */
function chosenMeaning(target: string, header: string): Recognised {
  const meaning = recognise(target);
  if (!meaning)
    throw badMapping('column-target-unknown', target, 'is not a field or a known header');
  // No length converts from an area, so each row is told that its unit does not suit.
  const written = isAreaFor(header, meaning.target) ? 'km²' : unitIn(header, meaning.target);
  const unit = target === meaning.target ? (written ?? meaning.unit) : (meaning.unit ?? written);
  const chosen = { ...meaning, unit, certainty: CERTAINTY.chosen };
  if (target !== meaning.target) return chosen;
  if (target === 'tiltDeg' && /down.?tilt/i.test(header)) chosen.sense = 'downtilt';
  if (isPosition(meaning.target) && saysPacked(header)) chosen.packed = true;
  return chosen;
}

function assumed(header: string, { target }: Meaning): Note {
  const message = `The column "${header}" was read as ${target}: check that this is what it holds.`;
  return { code: 'column-assumed', message, params: { header: shortened(header), field: target } };
}

/** `Min`, `E/O` or `Unité`, which belongs to the column before it. */
function partAfter(header: string, before: Meaning | undefined): Recognised | undefined {
  const own = shortened(header.split(TIER).at(-1) ?? '');
  const quantity = before && QUANTITY_OF[before.target];
  const certainty = CERTAINTY.exact;
  if (before && quantity && quantity !== 'angle' && UNIT_COLUMN.test(foldText(own))) {
    return { target: before.target, part: 'unit', certainty };
  }
  const { part, axis } = barePart(own) ?? {};
  const target = axis ?? before?.target;
  const isAxis = target === 'latitude' || target === 'longitude';
  return part && isAxis ? { target, part, certainty } : undefined;
}

/** Gives each part to the nearest column of its field, on its left if there is one. */
function joinParts(columns: MappedColumn[]): void {
  for (const column of columns) {
    const { index, meaning } = column;
    if (!meaning?.part) continue;
    const { target, part } = meaning;
    const hosts = columns.filter(
      (other) => other.meaning?.target === target && !other.meaning.part,
    );
    const host = hosts.findLast((other) => other.index < index) ?? hosts[0];
    if (host && !host.parts?.some(([taken]) => taken === part)) {
      (host.parts ??= []).push([part, index]);
    } else {
      // Alone, `Longitude (E/O)` is the longitude itself.
      column.meaning = !host && part === 'hemisphere' ? { ...meaning, part: undefined } : undefined;
    }
  }
}

/** The target of each column that the user maps now, or mapped in a file with the same headers. */
function choicesFor(
  headers: string[],
  { mappings = [], remembered }: Corrections,
): { choices: Map<number, string>; warnings: Note[] } {
  const named = headers.map((header, at) => ({ letter: letterOf(at), header: shortened(header) }));
  const earlier = (remembered?.[headersKey(named)] ?? []).filter(({ source }) =>
    named.some(({ letter }) => letter === source),
  );
  const byIndex = (list: Mapping[]): [number, string][] =>
    list.map(({ source, target }) => [indexOf(source, headers), target]);
  const given = new Map(byIndex(mappings));
  const recalled = byIndex(earlier).filter(([index]) => !given.has(index));
  const columns = recalled.map(([index]) => nameOfColumn(index, headers[index] ?? '')).join(', ');
  const message = `These columns are read as you chose for an earlier file with the same headers: ${columns}.`;
  return {
    choices: new Map([...recalled, ...given]),
    warnings: columns ? [{ code: 'columns-remembered', message, params: { columns } }] : [],
  };
}

/** `Commune (C)`, or the letter alone. */
export function nameOfColumn(index: number, header: string): string {
  return header ? `${shortened(header)} (${letterOf(index)})` : letterOf(index);
}

/** What each column holds: as the user says, else as its header does. */
export function mapColumns(
  headers: string[],
  corrections: Corrections,
): { columns: MappedColumn[]; warnings: Note[] } {
  const { choices, warnings } = choicesFor(headers, corrections);
  const meanings: (Recognised | undefined)[] = [];
  for (const [index, header] of headers.entries()) {
    const target = choices.get(index);
    if (target === undefined)
      meanings.push(recognise(header) ?? partAfter(header, meanings.at(-1)));
    else meanings.push(target ? chosenMeaning(target, header) : undefined);
  }
  const isOutranked = ({ target, part, certainty }: Recognised): boolean =>
    meanings.some(
      (other) => other?.target === target && other.part === part && other.certainty > certainty,
    );
  const columns = headers.map((header, index) => {
    const meaning = meanings[index];
    const chosen = choices.get(index);
    return {
      index,
      header,
      chosen,
      meaning: meaning && !isOutranked(meaning) ? meaning : undefined,
    };
  });
  joinParts(columns);
  for (const { header, meaning } of columns) {
    if (meaning?.certainty === CERTAINTY.vague) warnings.push(assumed(header, meaning));
  }
  return { columns, warnings };
}
