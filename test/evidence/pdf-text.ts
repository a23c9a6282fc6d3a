import { inflateSync } from 'node:zlib';

/** The words of a PDF made by pdfkit, read through each font's table of characters as a viewer does. */
export function pdfText(pdf: Buffer) {
  const source = pdf.toString('latin1');
  const startOf = (id: string) => source.indexOf(`\n${id} 0 obj\n`);
  const streamOf = (id: string) => {
    const start = source.indexOf('stream\n', startOf(id)) + 'stream\n'.length;
    return inflateSync(pdf.subarray(start, source.indexOf('\nendstream', start))).toString();
  };
  const hexStrings = (text: string) => [...text.matchAll(/<([\da-f ]*)>/g)].map(([, hex]) => hex!);
  const units = (hex: string) => (hex.match(/[\da-f]{4}/g) ?? []).map((unit) => parseInt(unit, 16));

  const fonts = new Map<string, string[]>();
  for (const [, name, id] of source.matchAll(/\/(F\d+) (\d+) 0 R/g)) {
    const table = streamOf(/\/ToUnicode (\d+)/.exec(source.slice(startOf(id!)))![1]!);
    const characters = [...table.matchAll(/\[(.*?)\]/gs)].flatMap(([, list]) => hexStrings(list!));
    fonts.set(
      name!,
      characters.map((hex) => String.fromCharCode(...units(hex))),
    );
  }

  const lines: string[] = [];
  for (const [, page] of source.matchAll(/\/Contents (\d+) 0 R/g)) {
    for (const [, font, body] of streamOf(page!).matchAll(/\/(F\d+) [\d.]+ Tf(.*?)ET/gs)) {
      lines.push(
        hexStrings(body!)
          .flatMap(units)
          .map((glyph) => fonts.get(font!)![glyph])
          .join(''),
      );
    }
  }
  return lines.join(' ').replace(/\s+/g, ' ');
}
