import type { Day } from '../../../../domain/procedure/calendar';
import { toWholeSeconds } from '../../../../domain/stations/same-station';
import { LINE_LENGTH, type Span, widthOf } from '../../form/layout';

export function formDay(day: Day | null): string {
  return day ? day.split('-').reverse().join('') : '';
}

/** No field has more than the frequency's. */
const MAX_DECIMALS = 5;

/** As many decimals as the value has and `width` holds, and at least `minDecimals`. */
export function formNumber(value: number, width: number, minDecimals = 0): string {
  let text = value.toFixed(minDecimals);
  for (
    let decimals = minDecimals + 1;
    decimals <= MAX_DECIMALS && Number(text) !== value;
    decimals++
  ) {
    const finer = value.toFixed(decimals);
    if (finer.length > width) break;
    text = finer;
  }
  return text.padStart(width);
}

/** `001W4630`: degrees, hemisphere, minutes, seconds. */
export function formAngle(degrees: number, digits: number, hemispheres: 'EW' | 'NS'): string {
  const seconds = toWholeSeconds(degrees);
  const part = (value: number, width: number): string =>
    String(Math.floor(value)).padStart(width, '0');
  const hemisphere = hemispheres[degrees < 0 && seconds > 0 ? 1 : 0];
  return `${part(seconds / 3600, digits)}${hemisphere}${part((seconds / 60) % 60, 2)}${part(seconds % 60, 2)}`;
}

/** Each value at its place, cut to its field. The layouts list their fields from left to right. */
export function formLine<Field extends string>(
  layout: Record<Field, Span>,
  values: Partial<Record<Field, string>>,
): string {
  let line = '';
  for (const field in layout) {
    const span = layout[field];
    line = line.padEnd(span[0] - 1) + (values[field] ?? '').slice(0, widthOf(span));
  }
  return line.padEnd(LINE_LENGTH);
}
