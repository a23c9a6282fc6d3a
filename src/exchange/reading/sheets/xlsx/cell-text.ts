import { MAX_CELLS } from '../../limits';
import { REFUSE } from '../../refusals';
import type { Archive } from './archive';
import { walkXml } from './walk-xml';

/** V8 copies a shorter part of a string outright. */
const SHORTEST_SLICE = 13;

/** Undoes Excel's escapes, such as `_x000D_` for a carriage return. */
export function cellText(stored: string): string {
  const text = stored
    .replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .replace(/\r\n?/g, '\n')
    .trim();
  // A slice would keep the whole piece of XML that it was cut from in memory.
  return text.length < SHORTEST_SLICE ? text : structuredClone(text);
}

export function readSharedStrings(archive: Archive, path: string): string[] {
  const strings: string[] = [];
  let runs = '';
  let isPhonetic = false;
  walkXml(archive, path, {
    open(name) {
      if (name === 'si') runs = '';
      else if (name === 'rPh') isPhonetic = true;
    },
    close(name, text) {
      if (name === 't' && !isPhonetic) runs += text;
      else if (name === 'rPh') isPhonetic = false;
      else if (name === 'si' && strings.push(cellText(runs)) > MAX_CELLS) throw REFUSE.tooWide();
    },
  });
  return strings;
}
