import { format, getFormatFromId, getFormatInfo, isValidFormat } from 'numfmt';
import { REFUSE } from '../../refusals';
import type { Archive } from '../archive';
import type { Look } from '../rich-text';
import { walkXml } from '../walk-xml';
import { noteFont } from './cell-text';

interface NumberFormat {
  /** A day. A time of day or a duration is not one: people show degrees and minutes with them. */
  isDate?: boolean;
  /** Absent where a cell shows what it holds. */
  show?: (value: number | string) => string;
  showsText?: boolean;
}

export type CellStyle = Look & NumberFormat;

/** Excel's own limits are 65,490 styles, and 255 characters for a format. */
const MAX_STYLES = 100_000;
const MAX_FORMAT_LENGTH = 255;

/** What such a cell shows cannot be known, so it is an error wherever it is read. */
const UNKNOWN_FORMAT: NumberFormat = { show: () => '###' };

/** ECMA-376 part 1, 18.8.30: the built-in formats of days, which differ from country to country. */
function isBuiltInDate(id: number): boolean {
  return (id >= 14 && id <= 17) || id === 22 || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
}

/** A unit that a script left unquoted, as in `0.0 dBW`, is no format that a spreadsheet can run. */
function quoteUnit(code: string): string {
  return code.replace(/^([#0.,]+)( ?\p{L}+)$/u, '$1"$2"');
}

function numberFormat(written: string): NumberFormat {
  if (/^(general|standard|estándar|@|)$/i.test(written)) return {};
  const code = quoteUnit(written);
  if (code.length > MAX_FORMAT_LENGTH) return UNKNOWN_FORMAT;
  // Scripts write the letters of a date in French or Spanish too.
  if (/(jj|dd).mm.aa/i.test(code)) return { isDate: true };
  if (!isValidFormat(code)) return UNKNOWN_FORMAT;
  const { isDate, type } = getFormatInfo(code);
  if (isDate && type !== 'time') return { isDate };
  return {
    show: (value) => format(code, value, { throws: false }).trim(),
    showsText: code.includes('@'),
  };
}

/** What each cell style does to what its cells show. */
export function readCellStyles(archive: Archive, path: string): CellStyle[] {
  const codes = new Map<number, string>();
  const formats = new Map<number, NumberFormat>();
  const fonts: Look[] = [];
  const styles: CellStyle[] = [];
  let section = '';

  function formatOf(id: number): NumberFormat {
    if (!codes.has(id) && isBuiltInDate(id)) return { isDate: true };
    const known = formats.get(id) ?? numberFormat(codes.get(id) ?? getFormatFromId(id) ?? '');
    formats.set(id, known);
    return known;
  }

  walkXml(archive, path, {
    open(name, attributes) {
      const id = Number(attributes.numFmtId ?? 0);
      if (name === 'numFmts' || name === 'fonts' || name === 'cellXfs') section = name;
      else if (section === 'numFmts') codes.set(id, attributes.formatCode ?? '');
      else if (section === 'fonts' && name === 'font') fonts.push({});
      else if (section === 'fonts') noteFont(fonts.at(-1) ?? {}, name, attributes);
      else if (section === 'cellXfs' && name === 'xf') {
        styles.push({ ...fonts[Number(attributes.fontId ?? 0)], ...formatOf(id) });
      }
      if (Math.max(codes.size, fonts.length, styles.length) > MAX_STYLES) throw REFUSE.tooWide();
    },
    close(name) {
      if (name === section) section = '';
    },
  });
  return styles;
}
