import type { Archive } from './archive';
import { walkXml } from './walk-xml';

/** ECMA-376 part 1, 18.8.30: the built-in formats of dates and times. */
function isBuiltInDate(id: number): boolean {
  return (
    (id >= 14 && id <= 22) ||
    (id >= 27 && id <= 36) ||
    (id >= 45 && id <= 58 && id !== 48 && id !== 49)
  );
}

/** Looks past literal text, as in `0.0" dBW"` and `0\ \m`, and past colours and locales. */
function isDateFormat(code: string): boolean {
  return /[dmyhs]/i.test(code.slice(0, 255).replace(/"[^"]*"|[\\_*].|\[[^\]]*\]/g, ''));
}

/** For each cell style, whether it shows a number as a date or a time. */
export function readDateStyles(archive: Archive, path: string): boolean[] {
  const custom = new Map<number, boolean>();
  const styles: boolean[] = [];
  let section = '';
  walkXml(archive, path, {
    open(name, { numFmtId, formatCode = '' }) {
      const id = Number(numFmtId);
      if (name === 'numFmts' || name === 'cellXfs') section = name;
      else if (name === 'numFmt' && section === 'numFmts') custom.set(id, isDateFormat(formatCode));
      else if (name === 'xf' && section === 'cellXfs')
        styles.push(custom.get(id) ?? isBuiltInDate(id));
    },
    close(name) {
      if (name === section) section = '';
    },
  });
  return styles;
}
