import { CHARACTERISTICS, STATION_FIELDS } from '../../../../domain/stations/characteristics';
import { foldText } from '../../../../platform/validation/fold-text';
import { COLUMN_HEADERS, COLUMNS } from '../columns';
import { type Meaning, QUANTITY_OF, type Target } from '../values/meaning';
import { conversionOf, isForeignUnit, isSquared, namesArea, unitNamed } from '../units';
import {
  ALIASES,
  ARTICLES,
  DOWNTILT_ALIASES,
  EIRP_ALIASES,
  ELEVATION_ALIASES,
  FILLER_WORDS,
  MECHANICAL,
  UNIT_COLUMN,
} from './aliases';
import { recogniseCoordinate, saysPacked } from './coordinate-headers';
import { takeDirection } from './tilt-direction';

/** Of two columns for one field, the one whose header is surer is read. */
export const CERTAINTY = { vague: 0, likely: 1, exact: 2, chosen: 3 } as const;

export interface Recognised extends Meaning {
  certainty: number;
}

/** Between what the rows of a header say of one column, and between two languages in one cell. */
export const TIER = ' / ';

const MAX_HEADER_LENGTH = 120;
const FOOTNOTE_MARK = /[¹²³⁰⁴-⁹⁽⁾]+|\(\d\)/g;
const RANGE_HINT = /\b\d+ ?(?:-|–|a|to) ?\d+\b/;
const DATE_HINT = /\b(?:(?:jj|dd).mm.(?:aaaa|yyyy)|(?:aaaa|yyyy).mm.(?:jj|dd))\b/;

export function wordsOf(header: string): { words: string[]; units: string[] } {
  const spaced = /^[a-z]+(?:[A-Z][a-z]*)+$/.test(header) ? header.replace(/[A-Z]/g, ' $&') : header;
  const all =
    foldText(spaced.replace(/(?<!\p{L})n[°º]/iu, '').replace(/º/g, '°'))
      .replace(/^[a-m] ?\)/, '') // the letters of Annex 3
      .replace(/(?<=\b[a-z])\.(?=[a-z]\b)/g, '') // e.r.p.
      .replace(DATE_HINT, '')
      .replace(RANGE_HINT, '')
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
  for (const target of STATION_FIELDS) {
    add(CHARACTERISTICS[target].vagueAliases?.split(',') ?? [], { target }, CERTAINTY.vague);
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
  add(ELEVATION_ALIASES.split(','), { target: 'tiltDeg', sense: 'elevation' });
  add(['elevation', 'elevacion'], { target: 'tiltDeg', sense: 'elevation' }, CERTAINTY.vague);
  return known;
}

const KNOWN = knownHeaders();

function lookUp(words: string[], units: string[]): Recognised | undefined {
  const exact = KNOWN.get(keyOf(words));
  const known = exact ?? KNOWN.get(keyOf(words.filter((word) => !FILLER_WORDS.has(word))));
  if (!known || units.length > 1) return undefined;
  const unit = units[0] ?? known.unit;
  if (unit && !conversionOf(QUANTITY_OF[known.target], unit)) return undefined;
  const certainty = exact ? known.certainty : Math.min(known.certainty, CERTAINTY.likely);
  return { ...known, unit, certainty };
}

/** A tilt with its direction spelt out, or the mechanical share of one. */
function recogniseTilt(header: string): Recognised | undefined {
  const { rest, sense } = takeDirection(foldText(header.replace(/º/g, '°')));
  const { words, units } = wordsOf(rest);
  const others = words.filter((word) => !MECHANICAL.test(word));
  const tilt = lookUp(others, units);
  if (tilt?.target !== 'tiltDeg') return undefined;
  const certainty = others.length < words.length ? CERTAINTY.vague : tilt.certainty;
  return { ...tilt, sense: sense ?? tilt.sense, certainty };
}

function recogniseUnitColumn(words: string[]): Recognised | undefined {
  const others = words.filter((word) => !UNIT_COLUMN.test(word));
  const { target } = (others.length < words.length && lookUp(others, [])) || {};
  if (!target || (QUANTITY_OF[target] ?? 'angle') === 'angle') return undefined;
  return { target, part: 'unit', certainty: CERTAINTY.exact };
}

function recogniseWhole(header: string): Recognised | undefined {
  const { words, units } = wordsOf(header);
  const coordinate = recogniseCoordinate(header);
  if (coordinate) {
    const unit = coordinate.part ? undefined : units.find((each) => each === '°');
    return { ...coordinate, unit, certainty: CERTAINTY.exact };
  }
  const known = lookUp(words, units) ?? recogniseTilt(header) ?? recogniseUnitColumn(words);
  return known?.target === 'coordinates' && saysPacked(header) ? { ...known, packed: true } : known;
}

/** `Nom / Nombre`: each says the same, and one may say more. */
function recogniseTwice(texts: string[]): Recognised | undefined {
  const agreed: Partial<Record<keyof Meaning, unknown>> = {};
  let certainty: number = CERTAINTY.vague;
  for (const text of texts) {
    const one = recogniseWhole(text);
    if (!one) return undefined;
    certainty = Math.max(certainty, one.certainty);
    for (const key of ['target', 'unit', 'sense', 'part', 'packed'] as const) {
      if (one[key] && (agreed[key] ??= one[key]) !== one[key]) return undefined;
    }
  }
  return { ...(agreed as Meaning), certainty };
}

/** `Antenne / Azimut`: the words of a group may be any, but its unit and its notation hold. */
function recogniseUnder(group: string, rest: string): Recognised | undefined {
  const [above, own] = [recogniseWhole(group), recognise(rest)];
  const { words, units } = wordsOf(group);
  if (!own) {
    // Under a name or a code, other words are most often a hint. Under a measure they may be a unit.
    return above && !QUANTITY_OF[above.target]
      ? { ...above, certainty: CERTAINTY.vague }
      : undefined;
  }
  if (above?.target === own.target && (above.sense ?? own.sense) !== own.sense) return undefined;
  if (isAreaFor(group, own.target)) return undefined;
  const unit = own.unit ?? unitIn(group, own.target);
  const namesUnit = units.length > 0 || words.some(isForeignUnit);
  if (!unit && namesUnit && QUANTITY_OF[own.target]) return undefined;
  const isPosition = own.target === 'latitude' || own.target === 'longitude';
  return { ...own, unit, ...(isPosition && saysPacked(group) && { packed: true }) };
}

/** What a header means. One word or unit that we do not know, and it means nothing: no guess. */
export function recognise(written: string): Recognised | undefined {
  if (written.length > MAX_HEADER_LENGTH) return undefined;
  const header = written.replace(FOOTNOTE_MARK, (mark, at: number) =>
    isSquared(written.slice(0, at), mark) ? mark : '',
  );
  const whole = recogniseWhole(header);
  if (whole) return whole;
  const [group = '', ...rest] = header.split(TIER);
  const lines = header.split(/ \/ |\n/);
  return (
    (lines.length > 1 ? recogniseTwice(lines) : undefined) ??
    (rest.length > 0 ? recogniseUnder(group, rest.join(TIER)) : undefined)
  );
}

/** A header that is only `HA` is short for the height of the antenna, not for hectares. */
export function isAreaFor(header: string, target: Target): boolean {
  const quantity = QUANTITY_OF[target];
  const isLength = quantity === 'distance' || (quantity === 'height' && !/^ha\b/i.test(header));
  return isLength && namesArea(header.slice(0, MAX_HEADER_LENGTH));
}

/** The one unit in a header that is otherwise unknown, if it suits the field. */
export function unitIn(header: string, target: Target): string | undefined {
  const { units } = wordsOf(header.slice(0, MAX_HEADER_LENGTH));
  const suitable = units.filter((unit) => conversionOf(QUANTITY_OF[target], unit));
  return suitable.length === 1 ? suitable[0] : undefined;
}

/** True for a cell such as `(MHz)`, in a line of units under the header. */
export function isOnlyUnit(text: string): boolean {
  if (text.length > MAX_HEADER_LENGTH) return false;
  const isIdle = (word: string): boolean => FILLER_WORDS.has(word) || isForeignUnit(word);
  return /^[([].*[)\]]$/.test(text) || namesArea(text) || wordsOf(text).words.every(isIdle);
}
