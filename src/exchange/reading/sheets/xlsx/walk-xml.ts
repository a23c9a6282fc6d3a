import { SaxesParser } from 'saxes';
import { REFUSE } from '../../refusals';
import type { Archive } from './archive';

export type Attributes = Record<string, string | undefined>;

export interface Visitor {
  open?: (name: string, attributes: Attributes) => void;
  /** `text` is what stands between the element's end and the tag before it. */
  close?: (name: string, text: string) => void;
}

const MAX_DEPTH = 64;

/** Some writers prefix every element: `x:row`. */
function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

/** Streams one XML part of a workbook, which is never in memory as a whole. */
export function walkXml(archive: Archive, path: string, { open, close }: Visitor): void {
  const parser = new SaxesParser({ position: false, xmlns: false });
  const decoder = new TextDecoder();
  let text = '';
  let depth = 0;
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > MAX_DEPTH) throw REFUSE.damaged();
    text = '';
    open?.(localName(name), attributes);
  });
  parser.on('text', (piece) => (text += piece));
  parser.on('cdata', (piece) => (text += piece));
  parser.on('closetag', ({ name }) => {
    depth--;
    close?.(localName(name), text);
  });
  archive.unpack(path, (bytes) => parser.write(decoder.decode(bytes, { stream: true })));
  parser.close();
}

export function isTrue(attribute: string | undefined): boolean {
  return attribute === '1' || attribute === 'true';
}
