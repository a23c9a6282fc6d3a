import { cleanLine } from '../../../src/validation/clean-text';
import { currentLocale } from './days';

/** `2112,8` in French. A unit follows after a space that does not break. */
export function writeNumber(value: number, unit = '', maximumFractionDigits = 6): string {
  const written = value.toLocaleString(currentLocale(), {
    maximumFractionDigits,
    useGrouping: Math.abs(value) >= 10_000,
  });
  const signed = written.replace('-', '−');
  return unit === '' || unit === '°' ? signed + unit : `${signed}\u00a0${unit}`;
}

/** Reads `42,5` as well as `42.5`. Undefined when the text is not one number. */
export function readNumber(text: string): number | undefined {
  const plain = cleanLine(text)
    .replace(/\s(?=\d{3}(\D|$))/g, '')
    .trim()
    .replace(/[−–‑]/, '-')
    .replace(',', '.');
  return /^[+-]?(\d+\.?\d*|\.\d+)$/.test(plain) ? Number(plain) : undefined;
}
