import { inflateSync } from 'node:zlib';

/** A PDF's objects by number, those in compressed streams included, and a reader of its streams. */
export function pdfObjects(pdf: Buffer) {
  const file = pdf.toString('latin1');
  const objects = new Map<string, string>();
  const streams = new Map<string, Buffer>();
  const heads = /\n(\d+) 0 obj\n(.*?)\n(stream\n|endobj)/gs;
  for (let head; (head = heads.exec(file));) {
    const [, id, body, next] = head;
    objects.set(id!, body!);
    if (next === 'endobj') continue;
    const length = Number(/\/Length (\d+)/.exec(body!)![1]);
    streams.set(id!, pdf.subarray(heads.lastIndex, (heads.lastIndex += length)));
  }
  const streamOf = (id: string) => inflateSync(streams.get(id)!).toString('latin1');
  for (const id of streams.keys()) {
    const first = Number(/\/ObjStm.*\/First (\d+)/s.exec(objects.get(id)!)?.[1]);
    if (!first) continue;
    const packed = streamOf(id);
    const places = [...packed.slice(0, first).matchAll(/(\d+) (\d+)/g)];
    places.forEach(([, inner, start], at) =>
      objects.set(inner!, packed.slice(first).slice(+start!, +(places[at + 1]?.[2] ?? Infinity))),
    );
  }
  return { objects, streamOf };
}

/** The pages of a PDF made by pdfkit, whose words are read through each font's table of characters as a viewer does. */
export function pdfPages(pdf: Buffer) {
  const { objects, streamOf } = pdfObjects(pdf);
  const source = [...objects.values()].join('\n');
  const hexStrings = (text: string) => [...text.matchAll(/<([\da-f ]*)>/g)].map(([, hex]) => hex!);
  const units = (hex: string) => (hex.match(/[\da-f]{4}/g) ?? []).map((unit) => parseInt(unit, 16));

  const fonts = new Map<string, string[]>();
  for (const [, name, id] of source.matchAll(/\/(F\d+) (\d+) 0 R/g)) {
    const table = streamOf(/\/ToUnicode (\d+)/.exec(objects.get(id!)!)![1]!);
    const characters = [...table.matchAll(/\[(.*?)\]/gs)].flatMap(([, list]) => hexStrings(list!));
    fonts.set(
      name!,
      characters.map((hex) => String.fromCharCode(...units(hex))),
    );
  }

  const wordsIn = (drawing: string) =>
    [...drawing.matchAll(/\/(F\d+) [\d.]+ Tf(.*?)ET/gs)]
      .map(([, font, body]) =>
        hexStrings(body!)
          .flatMap(units)
          .map((glyph) => fonts.get(font!)![glyph])
          .join(''),
      )
      .join(' ');
  const drawings = new Map<string, string>();
  for (const [id, body] of objects) {
    const contents = /\/Contents (\d+) 0 R/.exec(body)?.[1];
    if (contents) drawings.set(id, streamOf(contents));
  }
  return { drawings, wordsIn };
}

export function pdfText(pdf: Buffer) {
  const { drawings, wordsIn } = pdfPages(pdf);
  return [...drawings.values()].map(wordsIn).join(' ').replace(/\s+/g, ' ');
}
