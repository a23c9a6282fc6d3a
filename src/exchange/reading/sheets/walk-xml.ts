import { SaxesParser } from 'saxes';
import { MEGABYTE } from '../limits';
import { REFUSE } from '../refusals';
import type { Archive } from './archive';

export type Attributes = Record<string, string | undefined>;

export interface Visitor {
  open?: (name: string, attributes: Attributes) => void;
  /** `text` is what stands between the element's end and the tag before it. */
  close?: (name: string, text: string) => void;
  /** Each piece of text as it comes, for elements that mix text with other elements. */
  text?: (piece: string) => void;
}

const MAX_DEPTH = 64;

/** The parser holds all that stands between two tags. A cell has 32,767 characters at most. */
const MAX_BYTES_WITHOUT_TAG = 16 * MEGABYTE;

/** Some writers prefix every element: `x:row`. */
function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

/** Streams one XML part of a workbook, which is never in memory as a whole. */
export function walkXml(archive: Archive, path: string, visitor: Visitor): void {
  const { open, close } = visitor;
  const parser = new SaxesParser({ position: false, xmlns: false });
  const decoder = new TextDecoder();
  let text = '';
  let depth = 0;
  let bytesWithoutTag = 0;
  const take = (piece: string): void => {
    text += piece;
    visitor.text?.(piece);
  };
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > MAX_DEPTH) throw REFUSE.damaged();
    text = '';
    bytesWithoutTag = 0;
    open?.(localName(name), attributes);
  });
  parser.on('text', take);
  parser.on('cdata', take);
  parser.on('closetag', ({ name }) => {
    depth--;
    close?.(localName(name), text);
  });
  archive.unpack(path, (bytes) => {
    if (bytesWithoutTag > MAX_BYTES_WITHOUT_TAG) throw REFUSE.tooWide();
    bytesWithoutTag += bytes.length;
    parser.write(decoder.decode(bytes, { stream: true }));
  });
  parser.close();
}

export function isTrue(attribute: string | undefined): boolean {
  return attribute === '1' || attribute === 'true';
}
