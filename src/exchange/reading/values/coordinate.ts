import { type Interpreted, unreadable } from './meaning';
import { MAX_NUMBER_LENGTH } from './number';

export type Axis = 'latitude' | 'longitude';

/** `O` is ouest or oeste: west. */
const SIGN_OF: Record<Axis, Record<string, number | undefined>> = {
  latitude: { N: 1, S: -1 },
  longitude: { E: 1, W: -1, O: -1 },
};

const NUMBER = String.raw`(\d{1,3}(?:\.\d+)?)`;
const DEGREES_MINUTES_SECONDS = new RegExp(
  String.raw`^([NSEWO]?) ?([-+]?) ?${NUMBER}(?:(?: ?[°:] ?| )(?:${NUMBER}(?:(?: ?[':] ?| )(?:${NUMBER} ?"?)?)?)?)? ?([NSEWO]?)$`,
);

/** `001W4630` and `43N2105`, as on the form and in both national registers. */
const LETTER_AFTER_DEGREES = /^(\d{1,3}) ?([NSEWO]) ?([\d ]\d) ?([\d ]\d(?:\.\d+)?)$/;

const SCIENTIFIC = /^[-+]?\d(?:[.,]\d{1,20})?e[-+]\d\d?$/i;

const HEMISPHERE_WORDS =
  /\b(?:(N)OR(?:D|TE|TH)|(S)(?:UD|UR|OUTH)|(E)(?:STE?|AST)|(W)EST|(O)(?:UEST|ESTE))\b/;

function normalised(text: string): string {
  return text
    .replace(/[º˚]/g, '°')
    .replace(/['′’‘´`]{2}|[″”“]/g, '"')
    .replace(/[′’‘´`]/g, "'")
    .replace(/[−–‑]/g, '-')
    .replace(/,/g, '.')
    .replace(/\s+/g, ' ')
    .toUpperCase()
    .replace(HEMISPHERE_WORDS, '$1$2$3$4$5');
}

function partsOf(text: string): (string | undefined)[] {
  const [, degrees, letter, minutes, seconds] = LETTER_AFTER_DEGREES.exec(text) ?? [];
  if (degrees) return [letter, '', degrees, minutes, seconds, ''];
  return DEGREES_MINUTES_SECONDS.exec(text)?.slice(1) ?? [];
}

/** Decimal degrees, or degrees, minutes and seconds, with a sign or a hemisphere. */
export function readCoordinate(text: string, axis: Axis): Interpreted<number> {
  if (SCIENTIFIC.test(text)) return { value: Number(text.replace(',', '.')) };
  const [before = '', sign, degrees, minutes, seconds, after = ''] =
    text.length <= MAX_NUMBER_LENGTH ? partsOf(normalised(text)) : [];
  const fractionBeforeEnd =
    (minutes && degrees?.includes('.')) || (seconds && minutes?.includes('.'));
  if (!degrees || fractionBeforeEnd || Number(minutes) >= 60 || Number(seconds) >= 60) {
    return unreadable(
      'coordinate-unreadable',
      text,
      `is not a coordinate. Write it as 43.3514 or 43°21'05"N.`,
    );
  }
  const hemisphere = before + after;
  const direction = hemisphere ? SIGN_OF[axis][hemisphere] : sign === '-' ? -1 : 1;
  if (direction === undefined) {
    return unreadable(
      'coordinate-wrong-axis',
      text,
      `is not a ${axis}: are latitude and longitude swapped?`,
    );
  }
  if (hemisphere && sign === '-') {
    return unreadable(
      'coordinate-two-signs',
      text,
      'has both a minus sign and a hemisphere. Keep one.',
    );
  }
  if (minutes === undefined) return { value: direction * Number(degrees) + 0 };
  const value = Number(degrees) + Number(minutes) / 60 + Number(seconds ?? 0) / 3600;
  return { value: direction * Number(value.toFixed(7)) + 0 };
}

/** Where a pair may be cut, the surest first. */
const PAIRS = [
  /^([^;/]+)[;/]([^;/]+)$/,
  /^(\d{1,3}[EW]\d{4})\s*(\d\d[NS]\d{4})$/i,
  /^(\d\d[NS]\d{4})\s*(\d{1,3}[EWO]\d{4})$/i,
  /^(\d[^NSEWO]*[NSEWO])[\s,]*(\d[^NSEWO]*[NSEWO])$/i,
  /^([NSEWO][^NSEWO]*?)[\s,]+([NSEWO][^NSEWO]*)$/i,
  /^([-+]?\d+\.\d+°?)\s*,\s*([-+]?\d+\.\d+°?)$/,
  /^([-+]?\d+[.,]\d+°?),?\s+([-+]?\d+[.,]\d+°?)$/,
];

/** Splits one cell into latitude and longitude, which come in that order unless letters say not. */
export function splitCoordinates(text: string): Record<Axis, string> | undefined {
  if (text.length > 2 * MAX_NUMBER_LENGTH) return undefined;
  const bare = text.replace(/^\((.*)\)$/, '$1');
  for (const pair of PAIRS) {
    const [, first, second] = pair.exec(bare)?.map((part) => part.trim()) ?? [];
    if (!first || !second) continue;
    const isReversed = /[EWO]/i.test(first) && !/[NS]/i.test(first);
    return isReversed
      ? { latitude: second, longitude: first }
      : { latitude: first, longitude: second };
  }
  return undefined;
}
