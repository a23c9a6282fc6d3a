import { foldText } from '../../../validation/fold-text';
import { COLUMN_HEADERS, COLUMNS } from '../columns';
import { type Meaning, QUANTITY_OF, type Target } from '../values/meaning';
import { conversionOf, unitNamed } from '../values/units';
import {
  ALIASES,
  ARTICLES,
  DOWNTILT_ALIASES,
  EIRP_ALIASES,
  FILLER_WORDS,
  VAGUE_ALIASES,
} from './aliases';

/** Of two columns for one field, the one whose header is surer is read. */
export const CERTAINTY = { vague: 0, likely: 1, exact: 2, chosen: 3 } as const;

export interface Recognised extends Meaning {
  certainty: number;
}

const MAX_HEADER_LENGTH = 120;
const DATE_HINT = /\b(?:(?:jj|dd).mm.(?:aaaa|yyyy)|(?:aaaa|yyyy).mm.(?:jj|dd))\b/;

function wordsOf(header: string): { words: string[]; units: string[] } {
  const spaced = /^[a-z]+(?:[A-Z][a-z]*)+$/.test(header) ? header.replace(/[A-Z]/g, ' $&') : header;
  const all =
    foldText(spaced.replace(/(?<!\p{L})n[°º]/iu, '').replace(/º/g, '°'))
      .replace(/^[a-m] ?\)/, '') // the letters of Annex 3
      .replace(/(?<=\b[a-z])\.(?=[a-z]\b)/g, '') // e.r.p.
      .replace(DATE_HINT, '')
      .match(/[\p{L}\d]+|[°%]/gu) ?? [];
  return {
    words: all.filter((word) => !ARTICLES.has(word) && !unitNamed(word)),
    units: [...new Set(all.flatMap((word) => unitNamed(word) ?? []))],
  };
}

function keyOf(words: string[]): string {
  return words.toSorted().join(' ');
}

function knownHeaders(): Map<string, Recognised> {
  const known = new Map<string, Recognised>();
  function add(headers: string[], meaning: Meaning, certainty: number = CERTAINTY.exact): void {
    for (const header of headers)
      known.set(keyOf(wordsOf(header).words), { ...meaning, certainty });
  }
  for (const [target, list] of Object.entries(VAGUE_ALIASES) as [Target, string][]) {
    add(list.split(','), { target }, CERTAINTY.vague);
  }
  for (const [target, list] of Object.entries(ALIASES) as [Target, string][]) {
    add(list.split(','), { target });
  }
  for (const target of COLUMNS) {
    add([target, ...Object.values(COLUMN_HEADERS[target])], { target });
    add([target.toLowerCase()], { target, unit: wordsOf(target).units[0] });
  }
  add(EIRP_ALIASES.split(','), { target: 'erpDbw', sense: 'eirp' });
  add(DOWNTILT_ALIASES.split(','), { target: 'tiltDeg', sense: 'downtilt' });
  return known;
}

const KNOWN = knownHeaders();

/** What a header means. One word or unit that we do not know, and it means nothing: no guess. */
export function recognise(header: string): Recognised | undefined {
  if (header.length > MAX_HEADER_LENGTH) return undefined;
  const { words, units } = wordsOf(header);
  const exact = KNOWN.get(keyOf(words));
  const known = exact ?? KNOWN.get(keyOf(words.filter((word) => !FILLER_WORDS.has(word))));
  if (!known || units.length > 1) return undefined;
  const unit = units[0] ?? known.unit;
  if (unit && !conversionOf(QUANTITY_OF[known.target], unit)) return undefined;
  const certainty = exact ? known.certainty : Math.min(known.certainty, CERTAINTY.likely);
  return { ...known, unit, certainty };
}

/** The one unit in a header that is otherwise unknown, if it suits the field. */
export function unitIn(header: string, target: Target): string | undefined {
  const { units } = wordsOf(header.slice(0, MAX_HEADER_LENGTH));
  const suitable = units.filter((unit) => conversionOf(QUANTITY_OF[target], unit));
  return suitable.length === 1 ? suitable[0] : undefined;
}

/** True for a cell such as `(MHz)`, in a line of units under the header. */
export function isOnlyUnit(text: string): boolean {
  return (
    text.length <= MAX_HEADER_LENGTH && wordsOf(text).words.every((word) => FILLER_WORDS.has(word))
  );
}
