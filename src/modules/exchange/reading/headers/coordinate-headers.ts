import { foldText } from '../../../../platform/validation/fold-text';
import type { Axis } from '../values/coordinate';
import type { Meaning, Part } from '../values/meaning';
import { ARTICLES, FILLER_WORDS } from './aliases';

const AXES: [Axis, RegExp][] = [
  ['latitude', /^lat(itude?)?$/],
  ['longitude', /^(long?|lng|longitude?)$/],
];

/** With the prefixes of ANFR's open data, as in `COR_NB_DG_LAT` and `COR_CD_EW_LON`. */
const IDLE =
  /^(cor|nb|cd|coords?|coordonnees?|coordenadas?|geogra[fp]\w+|position|posicion|arco?|ou)$/;

const DEGREES = String.raw`(?:°|d|dd|ddd|g|gg|ggg|dg|gr|degs?|degres?|degrees?|grad|grados?)`;
const MINUTES = String.raw`(?:'|m|mm|mn|mins?|minutes?|minutos?)`;
const SECONDS = String.raw`(?:"|s|ss|sc|sg|secs?|segs?|seconde?s?|segundos?)`;
const PACKED = new RegExp(
  String.raw`(?:^| )(?:sexagesima\w+|${DEGREES}(?: °)? ?${MINUTES}(?: ')? ?${SECONDS}(?: ?s+)?(?: ")?)(?= |$)`,
);
const ONLY_DEGREES = new RegExp(`(?:^| )${DEGREES}(?= |$)`, 'g');

/** What may stand beside the name of an axis. The last entry of each is the axis that it implies. */
const QUALIFIERS: [RegExp, Omit<Meaning, 'target'>, Axis?][] = [
  [new RegExp(`^${MINUTES}( ')?$`), { part: 'minutes' }],
  [new RegExp(`^${SECONDS}( ")?$`), { part: 'seconds' }],
  [/^(hemis\w+ )?(n ?s|s n|nor\w+ (sud|sur|south))$/, { part: 'hemisphere' }, 'latitude'],
  [
    /^(hemis\w+ )?(e ?[ow]|[ow] ?e|(este?|east) (ouest|oeste|west)|(ouest|oeste) este?)$/,
    { part: 'hemisphere' },
    'longitude',
  ],
  [/^(hemi?|hemis\w+|cardinal)$/, { part: 'hemisphere' }],
  [/^(n|nord|norte|north)$/, {}, 'latitude'],
  [/^(e|este?|east)$/, { sense: 'east' }, 'longitude'],
  [/^([ow]|ouest|oeste|west)$/, { sense: 'west' }, 'longitude'],
];

/** These mean a hemisphere beside the name of an axis, and other things on their own. */
const LOOSE_HEMISPHERE = /^(h|ref|dir|direc[ct]ion|sens|sentido|orienta[ct]ion|signe?|signo)$/;

function tokensOf(header: string): string[] {
  const spaced = header.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ').replace(/[º˚]/g, '°');
  return (
    foldText(spaced)
      .replace(
        /^[a-m] ?\)|wgs ?-?84|etrs ?-?89|rgf ?-?93|\b(?:et|y|and)\b|\b[dl]'(?=\p{L}{3})/gu,
        '',
      )
      .replace(/\b(lat|long?)(?=(deg|min|sec|seg|hem|[dg]ms)\b)/, '$1 ')
      .replace(/′/g, "'")
      .replace(/''|[”“]/g, '"')
      .match(/[\p{L}\d]+|[°'"]/gu) ?? []
  );
}

function restOf(tokens: string[]): string {
  const isIdle = (word: string): boolean =>
    word.length > 1 && (ARTICLES.has(word) || FILLER_WORDS.has(word) || IDLE.test(word));
  return tokens
    .filter((word) => !isIdle(word))
    .join(' ')
    .replace(ONLY_DEGREES, '')
    .trim();
}

export function axisNamedIn(header: string): Axis | undefined {
  const tokens = tokensOf(header);
  const named = AXES.filter(([, name]) => tokens.some((word) => name.test(word)));
  return named.length === 1 ? named[0]![0] : undefined;
}

/** Whether a header says that `43.2020` or `432020` is degrees, minutes and seconds. */
export function saysPacked(header: string): boolean {
  return PACKED.test(tokensOf(header).join(' '));
}

/** A latitude or a longitude, or one of the columns over which it is split. */
export function recogniseCoordinate(header: string): Meaning | undefined {
  const target = axisNamedIn(header);
  if (!target) return undefined;
  const text = tokensOf(header)
    .filter((word) => !AXES.some(([, name]) => name.test(word)))
    .join(' ');
  const rest = restOf(text.replace(PACKED, '').split(' '));
  const whole: Meaning = { target, ...(PACKED.test(text) && { packed: true }) };
  if (rest === '') return whole;
  if (LOOSE_HEMISPHERE.test(rest)) return { target, part: 'hemisphere' };
  const [, qualifier, axis = target] = QUALIFIERS.find(([words]) => words.test(rest)) ?? [];
  return qualifier && axis === target ? { ...whole, ...qualifier } : undefined;
}

/** A header such as `Min` or `E/O`, which leaves the axis to the column before it. */
export function barePart(header: string): { part: Part; axis?: Axis } | undefined {
  const rest = restOf(tokensOf(header));
  const [, { part } = {}, axis] = QUALIFIERS.find(([words]) => words.test(rest)) ?? [];
  return part && { part, axis };
}
