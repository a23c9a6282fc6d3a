import { type Day, daysBetween, isDay } from '../../../../../domain/procedure/calendar';
import { REFUSE } from '../../refusals';
import { type Look, plainText, readRuns, type Run } from '../rich-text';
import { type Cell, DAY_ZERO, numberCell } from '../sheet';
import type { Attributes } from '../walk-xml';
import type { OdsStyles } from './ods-styles';

const NUMBER_TYPES = ['float', 'percentage', 'currency'];

/** As in Excel. Without it, a few bytes could ask for any number of spaces. */
const MAX_CELL_LENGTH = 32_767;

/** How many times a row, a column, a cell or a space stands, or how many it spans. */
export function countOf(attribute: string | undefined): number {
  if (attribute === undefined) return 1;
  if (!/^[1-9]\d{0,14}$/.test(attribute)) throw REFUSE.damaged();
  return Number(attribute);
}

function dateCell(value: string): Cell {
  const day = value.slice(0, 10);
  const hasZone = /(Z|[-+]\d\d:\d\d)$/.test(value);
  return isDay(day) && !hasZone ? { serial: daysBetween(DAY_ZERO, day as Day) } : plainText(value);
}

/** One cell, from its opening tag to its end. It keeps both its value and the text that it shows. */
export class OdsCell {
  private readonly runs: Run[] = [];
  /** The look inside each open element; null outside the cell's own paragraphs, as in a comment. */
  private readonly looks: (Look | null)[] = [];
  private paragraphs = 0;
  private length = 0;

  constructor(
    readonly attributes: Attributes,
    private readonly styles: OdsStyles,
  ) {}

  /** Whether the next closing tag is that of the cell itself. */
  get isAtEnd(): boolean {
    return this.looks.length === 0;
  }

  open(name: string, attributes: Attributes): void {
    const outer = this.isAtEnd && name === 'p' ? {} : this.looks.at(-1);
    const style = attributes['text:style-name'];
    if (!outer || name === 'annotation') return void this.looks.push(null);
    this.looks.push(style ? { ...outer, ...this.styles.named(style) } : outer);
    if (name === 'line-break' || (name === 'p' && this.paragraphs++ > 0)) this.text('\n');
    else if (name === 'tab') this.text('\t');
    else if (name === 's') {
      this.text(' '.repeat(Math.min(countOf(attributes['text:c']), MAX_CELL_LENGTH)));
    }
  }

  text(text: string): void {
    const look = this.looks.at(-1);
    if (!look) return;
    if ((this.length += text.length) > MAX_CELL_LENGTH) throw REFUSE.tooWide();
    this.runs.push({ text, struck: look.struck, raised: look.raised });
  }

  close(): void {
    this.looks.pop();
  }

  /** `isCalculated` is false for a file from a library, which saves 0 for the result of a formula. */
  read(look: Look, isCalculated: boolean): { cell: Cell; struck: boolean } {
    const { attributes, runs } = this;
    const { text, struck } = readRuns(runs, look);
    const cell = this.valueOf(text);
    const result = { cell, struck: runs.length > 0 ? struck : (look.struck ?? false) };
    if (attributes['table:formula'] === undefined) return result;
    if (attributes['calcext:value-type'] === 'error' || /^(#|Err ?:)/.test(text)) {
      return { ...result, cell: { broken: text.slice(0, 20) } };
    }
    if (cell === '' && (this.paragraphs === 0 || !isCalculated)) {
      return { ...result, cell: { broken: '=…' } };
    }
    const isPlaceholder = !isCalculated && Number(attributes['office:value']) === 0;
    return isPlaceholder ? { ...result, cell: { broken: '=…', cause: 'placeholder' } } : result;
  }

  private valueOf(text: string): Cell {
    const { attributes } = this;
    const type = attributes['office:value-type'] ?? '';
    const stored = attributes['office:value'];
    const date = attributes['office:date-value'];
    if (type === 'date' && date) return dateCell(date);
    if (NUMBER_TYPES.includes(type) && stored && Number.isFinite(Number(stored))) {
      return numberCell(stored, () => (this.paragraphs > 0 ? text : undefined));
    }
    return text || plainText(attributes['office:string-value'] ?? '');
  }
}
