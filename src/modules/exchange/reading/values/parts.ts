import type { Column } from '../columns';
import type { Cell } from '../sheets/sheet';
import { normalised } from './coordinate';
import { type Habits, withPoint } from './habits';
import { type Interpreted, type Meaning, type Part, unreadable } from './meaning';
import { readCell } from './read-cell';
import { asTyped } from './shown';
import { meansNothing } from './words';

type Texts = Partial<Record<Part, string>>;

/** What a part may repeat from its header. Not a lone S, which may be the south. */
const MARK = / ?([°'"]|DEG|MIN|MN|SE[CG])\.?$/;

function incomplete(text: string): Interpreted<string> {
  const cause =
    'is split over several columns, and one of them is empty. Fill it, with 0 if need be.';
  return unreadable('part-missing', text, cause);
}

/** The border crosses the meridian, and a degree of 0 has no sign in a spreadsheet. */
function lacksSide(degrees: string, { target, sense }: Meaning, { seenMinus }: Habits): boolean {
  if (target !== 'longitude' || sense || /[-+EWO]/.test(degrees)) return false;
  return !seenMinus || Number(degrees) === 0;
}

function joinAngle(
  first: string,
  parts: Texts,
  meaning: Meaning,
  habits: Habits,
): Interpreted<string> {
  const bare = (text = ''): string => normalised(text).replace(MARK, '').replace(/\.0+$/, '');
  const [degrees, minutes, seconds] = [bare(first), bare(parts.minutes), bare(parts.seconds)];
  const side = normalised(parts.hemisphere ?? '');
  const isWhole = (text: string): boolean => /^[-+]?\d+$/.test(text);
  if (
    (parts.minutes !== undefined && !minutes && isWhole(degrees)) ||
    (parts.seconds !== undefined && !seconds && isWhole(minutes)) ||
    (seconds && !minutes)
  ) {
    return incomplete(first);
  }
  const angle = minutes ? `${degrees}°${minutes}'${seconds && `${seconds}"`}` : degrees;
  if (!side && lacksSide(degrees, meaning, habits)) {
    const cause =
      'may be east or west. Give it a hemisphere, or name its column "Longitude E" or "Longitude W".';
    return unreadable('hemisphere-missing', angle, cause);
  }
  if (side === '-' || side === '+') return { value: side + angle };
  // A sign and a column that both say west agree.
  return { value: `${/^[WO]$/.test(side) ? angle.replace(/^-/, '') : angle} ${side}`.trim() };
}

/** A value that is split over several columns: degrees and minutes, or a number and its unit. */
export function readParts(
  cell: Cell,
  parts: Partial<Record<Part, Cell>>,
  field: Column,
  meaning: Meaning,
  habits: Habits,
): Interpreted {
  const first = asTyped(cell);
  if (first.error) return first;
  const text = String(first.value);
  if (meansNothing(text)) return {};
  const texts: Texts = {};
  for (const [part, own] of Object.entries(parts) as [Part, Cell][]) {
    const { value, error } = asTyped(own);
    if (error) return { error };
    texts[part] = String(value);
  }

  if (texts.unit === undefined) {
    const { value, error } = joinAngle(text, texts, meaning, habits);
    return value === undefined ? { error } : readCell(value, field, meaning, habits);
  }
  if (!texts.unit && !meaning.unit && !/\p{L}$/u.test(text)) return incomplete(text);
  const whole = text.endsWith(texts.unit) ? text : `${text} ${texts.unit}`;
  return readCell(whole, field, meaning, typeof cell === 'string' ? habits : withPoint(habits));
}
