import { Paper } from '../../src/platform/pdf/paper';
import { TEXT } from '../../src/platform/pdf/styles';
import { pdfText } from '../evidence/pdf-text';

test("Word's bullets and line breaks print, in running text and in a table", async () => {
  const list = 'Conditions\v\uf0b7\tun\v\uf0a7\tdeux\v\uf0fc\ttrois\n➢\tquatre';
  const paper = new Paper('List', new Date(0));
  paper.flow(list, TEXT.prose);
  paper.row([{ runs: [[list, TEXT.plain]] }]);
  const printed = pdfText(await paper.close()).replace(/\s/g, '');
  expect(printed).toBe('Conditions•un▪deux•trois➢quatre'.repeat(2));
});

test.each(Object.keys(TEXT))('ticks and boxes print as they are in the style %s', async (style) => {
  const text = 'Tilt ✓ puissance ✗ ⁃★☐☑☒✔✕✖✘❖➢➤';
  const paper = new Paper('Ticks', new Date(0));
  paper.flow(text, TEXT[style]);
  paper.row([{ runs: [[text, TEXT[style]]] }]);
  const printed = pdfText(await paper.close()).replace(/\s/g, '');
  expect(printed).toBe(text.replaceAll(' ', '').repeat(2));
});

test('a paper is the same whatever was printed before it with the same fonts', async () => {
  const print = (text: string) => {
    const paper = new Paper('Fonts', new Date(0));
    paper.flow(text, { ...TEXT.plain, font: 'Serif-Italic' });
    return paper.close();
  };
  // An accented letter is drawn from the plain one, and a ligature has a character of its own.
  const first = await print('AVÉ ñ \ufb01');
  expect(pdfText(await print('E n fi'))).toBe('E n fi');
  expect((await print('AVÉ ñ \ufb01')).equals(first)).toBe(true);
});
