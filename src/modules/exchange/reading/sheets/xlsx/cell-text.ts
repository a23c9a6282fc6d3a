import { MAX_CELLS } from '../../limits';
import { REFUSE } from '../../refusals';
import type { Archive } from '../archive';
import { type Look, plainText, type Run } from '../rich-text';
import { type Attributes, walkXml } from '../walk-xml';

/** Plain text, or runs where some have a font of their own. */
export type StoredText = string | Run[];

/** How often one text may change between plain, struck out and raised. */
const MAX_RUNS = 100;

/** Undoes Excel's escapes, such as `_x000D_` for a carriage return. */
export function unescaped(stored: string): string {
  return stored.replace(/_x([\da-f]{4})_/gi, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
}

/** Takes in one element of a font, be it a style's or a run's. */
export function noteFont(look: Look, name: string, { val }: Attributes): void {
  if (name === 'strike') look.struck = val !== '0' && val !== 'false';
  else if (name === 'vertAlign') look.raised = val === 'superscript';
}

/** Gathers a shared or an inline string, which are written alike. */
export class TextGatherer {
  private runs: Run[] = [];
  private look: Look = {};
  private isPhonetic = false;

  open(name: string, attributes: Attributes): void {
    if (name === 'rPr') this.look = { struck: false };
    else if (name === 'rPh') this.isPhonetic = true;
    else noteFont(this.look, name, attributes);
  }

  close(name: string, text: string): void {
    if (name === 'rPh') this.isPhonetic = false;
    if (name !== 't' || this.isPhonetic) return;
    const { struck, raised } = this.look;
    const last = this.runs.at(-1);
    if (last && last.struck === struck && last.raised === raised) last.text += unescaped(text);
    else if (this.runs.push({ text: unescaped(text), struck, raised }) > MAX_RUNS)
      throw REFUSE.tooWide();
    this.look = {};
  }

  /** Undefined if no text came since the last call. */
  take(): StoredText | undefined {
    const { runs } = this;
    if (runs.length === 0) return undefined;
    this.runs = [];
    const hasFonts = runs.some(({ struck }) => struck !== undefined);
    return hasFonts ? structuredClone(runs) : plainText(runs.map(({ text }) => text).join(''));
  }
}

export function readSharedStrings(archive: Archive, path: string): StoredText[] {
  const strings: StoredText[] = [];
  const gatherer = new TextGatherer();
  walkXml(archive, path, {
    open: (name, attributes) => gatherer.open(name, attributes),
    close(name, text) {
      gatherer.close(name, text);
      if (name === 'si' && strings.push(gatherer.take() ?? '') > MAX_CELLS) throw REFUSE.tooWide();
    },
  });
  return strings;
}
