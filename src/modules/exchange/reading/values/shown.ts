import { type Cell, type ShownCell, textOf } from '../sheets/sheet';
import { type Interpreted, shortened, unreadable } from './meaning';
import { MAX_NUMBER_LENGTH } from './number';
import { tidy } from '../units';

const ONE_NUMBER = /^([^\d]*?)([.,]?\d(?:[\d.,\s'’]*\d)?)[.,]?(\D*)$/;
const SCIENTIFIC_OR_FRACTION = /^[-−]?(?:[\d.,]+E[-+]?\d+|(?:\d+ +)?\d+\/\d+)$/i;
const GROUPED = /^[1-9]\d{0,2}(?:\D\d{3})+$|^\d+$/;

/** A format may show thousands or millions: 2127600 as `2127.6`, or a percentage. */
const SCALES = [1, 1e-3, 1e-6, 100];

/** A program may print more figures than a number has: 43.3976 as `43.397600000000004`. */
const RELATIVE_NOISE = 1e-11;

/** The number that `figures` is a rounding of, with the zeros that they have in front. */
function unrounded(figures: string, size: number): string | undefined {
  const [, whole = figures, decimals = ''] = /^(.*)[.,](\d+)$/.exec(figures) ?? [];
  const readings = [[whole, decimals], ...(GROUPED.test(figures) ? [[figures, '']] : [])];
  for (const scale of SCALES) {
    for (const [before = '', after = ''] of readings) {
      const digits = before.replace(/\D/g, '');
      const exact = scale === 1 ? size : tidy(size * scale);
      const tolerance = Math.max(0.500001 / 10 ** after.length, exact * RELATIVE_NOISE);
      if (Math.abs(Number(`${digits}.${after}0`) - exact) > tolerance) continue;
      const zeros = digits.startsWith('0') ? digits.length - String(Math.trunc(exact)).length : 0;
      return '0'.repeat(Math.max(zeros, 0)) + String(exact);
    }
  }
  return undefined;
}

function differs({ value, shown }: ShownCell): Interpreted<never> {
  const params = { shown: shortened(shown), value };
  const message = `shows "${params.shown}" but holds ${value}. Give the cell a plain format, and type what is meant.`;
  return { error: { code: 'cell-shows-other', message, params } };
}

/** A format's sign, unit and hemisphere count. Its rounding does not: the stored decimals are kept. */
function shownAsTyped(cell: ShownCell): Interpreted<string | number> {
  const { value, shown } = cell;
  if (shown.length > MAX_NUMBER_LENGTH) return differs(cell);
  if (SCIENTIFIC_OR_FRACTION.test(shown)) return { value };
  if (shown === '' && value === 0) return { value: '-' };
  if (shown === '' || shown.startsWith('#')) return differs(cell);
  const [, before = '', figures, after = ''] = ONE_NUMBER.exec(shown) ?? [];
  // A word such as `omni`, or degrees, minutes and seconds.
  if (!figures || /['’]/.test(figures + after)) return { value: shown };
  const exact = unrounded(figures, Math.abs(value));
  if (exact === undefined) return /^\d+ \d\d \d\d/.test(figures) ? { value: shown } : differs(cell);

  const text = `${before}${exact}${after}`;
  if (value >= 0 || /[-−–]/.test(before)) return { value: text };
  // Rounded to zero, a number loses its sign; accountants put it in brackets.
  if (/^\(.*\)$/.test(text)) return { value: `-${text.slice(1, -1)}` };
  if (/\b(S|SUD|SUR|W|WEST|O|OUEST|OESTE)\b/i.test(`${before} ${after}`)) return { value: text };
  return /[1-9]/.test(figures) ? differs(cell) : { value: `-${text}` };
}

/** What someone would type to say what a cell shows, with a decimal point; or why it says nothing. */
export function asTyped(cell: Cell): Interpreted<string | number> {
  if (typeof cell !== 'object') return { value: cell };
  if ('shown' in cell) return shownAsTyped(cell);
  if ('serial' in cell) {
    return unreadable(
      'cell-is-date',
      textOf(cell),
      'is formatted as a date or a time: the spreadsheet may have changed what was typed. Format the cell as text and type it again.',
    );
  }
  if (cell.cause === 'unformatted') {
    return unreadable(
      'cell-unformatted',
      cell.broken,
      'is stored as text, so it does not show the unit of its format. Type it with its unit.',
    );
  }
  if (cell.cause === 'placeholder') {
    const message =
      'is a formula that was never calculated: its saved result is a placeholder. Open the file in a spreadsheet, recalculate it and save it again.';
    return { error: { code: 'cell-placeholder', message } };
  }
  return unreadable(
    'cell-broken',
    cell.broken,
    'is a formula without a result. Correct or recalculate it and save again.',
  );
}
