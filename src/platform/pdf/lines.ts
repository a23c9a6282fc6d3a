import PDFDocument from 'pdfkit';
import type { Passage } from '../wording/phrase';

/** The parts of passages that stand on one line. */
export type Line = Passage[];

interface Wrapper {
  on(event: 'line', listener: (text: string) => void): void;
  wrap(text: string, options: object): void;
}

// pdfkit exports the class that breaks its lines, although its types do not say so.
const { LineWrapper } = PDFDocument as unknown as {
  LineWrapper: new (pdf: PDFKit.PDFDocument, options: object) => Wrapper;
};

/** Breaks the passages as one text in the current font, and cuts each line where a passage ends. */
export function linesOf(pdf: PDFKit.PDFDocument, passages: Passage[], width: number): Line[] {
  const lines: Line[] = [];
  let [index, taken] = [0, 0];
  const options = { width, height: Infinity };
  const wrapper = new LineWrapper(pdf, options);
  wrapper.on('line', (text) => {
    const line: Line = [];
    for (let rest = text; rest;) {
      const [whole, language] = passages[index]!;
      const piece = rest.slice(0, whole.length - taken);
      if (piece && piece !== '\n') line.push([piece.replace('\n', ''), language]);
      rest = rest.slice(piece.length);
      taken += piece.length;
      if (taken === whole.length) [index, taken] = [index + 1, 0];
    }
    lines.push(line);
  });
  wrapper.wrap(passages.map(([text]) => text).join(''), options);
  return lines;
}
