import { type Interpreted, type Meaning, shortened, unreadable } from './meaning';
import { MAX_NUMBER_LENGTH } from './number';

export type Axis = 'latitude' | 'longitude';

export interface CoordinateHabits {
  /** The file writes the west with a minus sign. */
  seenMinus?: boolean;
  /** A value under a header that says DMS, which can only be decimal degrees. */
  seenUnpacked?: string;
}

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

/** `43.2020`, `43.20.20` and `432020.5`, each with whatever stands before and after its figures. */
const PACKED_AFTER_POINT = /^([^\d.]*)(\d{1,3})\.(\d\d?)\.?(\d\d?)?\.?(\d*)( ?[NSEWO]?)$/;
const PACKED_WHOLE = /^([^\d.]*)(?:(\d{1,3})(\d\d)|([1-9]\d?))(\d\d(?:\.\d+)?)( ?[NSEWO]?)$/;

/** With a hemisphere, six or seven figures can be nothing else. */
const PLAINLY_PACKED = /^(\d{6,7}(\.\d+)? ?[NSEWO]|[NSEWO] ?\d{6,7}(\.\d+)?)$/;

const SCIENTIFIC = /^[-+]?\d(?:[.,]\d{1,20})?e[-+]\d\d?$/i;

const HEMISPHERE_WORDS =
  /\b(?:(N)OR(?:D|TE|TH)|(S)(?:UD|UR|OUTH)|(E)(?:STE?|AST)|(W)EST|(O)(?:UEST|ESTE))\b/;

export function normalised(text: string): string {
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

/** A spreadsheet drops the last zeros of 43.2020, and the first ones of 004725. */
function unpacked(text: string): string {
  const dotted = PACKED_AFTER_POINT.exec(text);
  if (dotted) {
    const [, before, degrees, minutes = '', seconds = '', fraction, after] = dotted;
    const isParted = text.indexOf('.') !== text.lastIndexOf('.');
    const two = (figures: string): string => (isParted ? figures : figures.padEnd(2, '0'));
    return `${before}${degrees}°${two(minutes)}'${two(seconds)}.${fraction}0"${after}`;
  }
  return text.replace(
    PACKED_WHOLE,
    (_, before, degrees = '0', minutes, fewMinutes, seconds, after) =>
      `${before}${degrees}°${minutes ?? fewMinutes}'${seconds}"${after}`,
  );
}

export function noteCoordinateHabits(
  text: string,
  { target, packed }: Meaning,
  habits: CoordinateHabits,
): void {
  if (target === 'longitude' && /^[-−–]/.test(text)) habits.seenMinus = true;
  if (packed && /(?<![\d.,])\d{1,3}[.,](\d\d)?[6-9]\d*(?![\d.,]*[.,]\d|[\d'"″′])/.test(text)) {
    if (!/[°º]/.test(text)) habits.seenUnpacked ??= shortened(text);
  }
}

function mayBeDecimal(text: string, example: string): Interpreted<number> {
  const value = shortened(text);
  const message = `"${value}" is ambiguous: the header says degrees, minutes and seconds, but "${example}" in this file can only be decimal degrees. Correct the header or the values.`;
  return { error: { code: 'coordinate-maybe-decimal', message, params: { value, example } } };
}

function partsOf(text: string): (string | undefined)[] {
  const [, degrees, letter, minutes, seconds] = LETTER_AFTER_DEGREES.exec(text) ?? [];
  if (degrees) return [letter, '', degrees, minutes, seconds, ''];
  return DEGREES_MINUTES_SECONDS.exec(text)?.slice(1) ?? [];
}

/** Decimal degrees, or degrees, minutes and seconds, with a sign or a hemisphere. */
export function readCoordinate(
  text: string,
  axis: Axis,
  { packed, sense }: Meaning,
  { seenUnpacked }: CoordinateHabits,
): Interpreted<number> {
  const decimal = SCIENTIFIC.test(text) ? String(Number(text.replace(',', '.'))) : text;
  if (decimal !== text && decimal.includes('e-')) return { value: Number(decimal) };
  const plain = text.length <= MAX_NUMBER_LENGTH ? normalised(decimal) : '';
  if (packed && seenUnpacked && PACKED_AFTER_POINT.test(plain)) {
    return mayBeDecimal(text, seenUnpacked);
  }
  const [before = '', sign, degrees, minutes, seconds, after = ''] = partsOf(
    packed || PLAINLY_PACKED.test(plain) ? unpacked(plain) : plain,
  );
  const fractionBeforeEnd =
    (minutes && degrees?.includes('.')) || (seconds && minutes?.includes('.'));
  if (!degrees || fractionBeforeEnd || Number(minutes) >= 60 || Number(seconds) >= 60) {
    return unreadable(
      'coordinate-unreadable',
      text,
      `is not a coordinate. Write it as 43.3514 or 43°21'05"N.`,
    );
  }
  const hemisphere = before + after || (sense === 'west' ? 'W' : '');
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
