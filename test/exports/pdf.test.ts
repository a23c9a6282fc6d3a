import { Paper } from '../../src/platform/pdf/paper';
import { TEXT } from '../../src/platform/pdf/styles';
import { pdfText } from '../evidence/pdf-text';

test("Word's bullets and line breaks print, in running text and in a table", async () => {
  const list = 'Conditions\v\uf0b7\tun\v\uf0a7\tdeux\v\uf0fc\ttrois\n➢\tquatre';
  const paper = await Paper.open('List', new Date(0));
  paper.flow(list, TEXT.prose);
  paper.row([{ runs: [[list, TEXT.plain]] }]);
  const printed = pdfText(await paper.close()).replace(/\s/g, '');
  expect(printed).toBe('Conditions•un▪deux•trois➢quatre'.repeat(2));
});

test.each(Object.keys(TEXT))('ticks and boxes print as they are in the style %s', async (style) => {
  const text = 'Tilt ✓ puissance ✗ ⁃★☐☑☒✔✕✖✘❖➢➤';
  const paper = await Paper.open('Ticks', new Date(0));
  paper.flow(text, TEXT[style]);
  paper.row([{ runs: [[text, TEXT[style]]] }]);
  const printed = pdfText(await paper.close()).replace(/\s/g, '');
  expect(printed).toBe(text.replaceAll(' ', '').repeat(2));
});
