import { MAX_FILE_BYTES } from '../limits';
import { REFUSE } from '../refusals';
import { type DecodedText, decodeText } from './decode-text';

export type OpenFile = { kind: 'zip'; bytes: Buffer } | ({ kind: 'text' } & DecodedText);

/** Told by their first bytes, here in hexadecimal: a file's name proves nothing. */
const FOREIGN_FORMATS = [
  [/^25504446/, REFUSE.pdf],
  [/^d0cf11e0/, REFUSE.oldExcel],
  [/^(1f8b|377abcaf|52617221)/, REFUSE.archive],
  [/^(89504e47|ffd8ff|47494638)/, REFUSE.unknown],
] as const;

const ZIP = /^504b0[35]0[46]/;
const MARKUP_OR_JSON = /^\s*(<[?!]?[a-z]|\{\s*["\\]|\[\s*[{[])/i;

export function openFile(file: Uint8Array): OpenFile {
  if (file.length > MAX_FILE_BYTES) throw REFUSE.tooLarge();
  const bytes = Buffer.from(file.buffer, file.byteOffset, file.length);
  const start = bytes.toString('hex', 0, 4);
  if (ZIP.test(start)) return { kind: 'zip', bytes };
  const foreign = FOREIGN_FORMATS.find(([signature]) => signature.test(start));
  if (foreign) throw foreign[1]();

  const decoded = decodeText(bytes);
  if (!/\S/.test(decoded.text)) throw REFUSE.empty();
  if (MARKUP_OR_JSON.test(decoded.text.slice(0, 200))) throw REFUSE.unknown();
  return { kind: 'text', ...decoded };
}
