import { type Phrase, sideBySide } from '../../../platform/wording/phrase';
import { inBoth, paperLabel, WORDS } from '../../../platform/wording/words';
import { facing } from '../../../platform/pdf/blocks';
import type { Paper } from '../../../platform/pdf/paper';
import { COLOUR, TEXT } from '../../../platform/pdf/styles';
import { languageOfText, type LetterItem } from './letter';
import { quotedText, wordDetail, wordItem } from './word-letter';

const LOOK = { padding: 4 };
const INDENT = 24;
/** Two would read as a French list and a Spanish one. */
const COLUMNS = 3;

/** Requests with the same dates and the same text, which a batch mostly is. Each stands once. */
function groupsOf(items: LetterItem[]): LetterItem[][] {
  const groups = new Map<string, Map<string, LetterItem>>();
  for (const item of items) {
    const key = `${wordDetail(item, 'fr')}\n${quotedText(item)}`;
    groups.set(key, (groups.get(key) ?? new Map()).set(item.entry.reference, item));
  }
  return [...groups.values()].map((group) => [...group.values()]);
}

function nameOf({ entry }: LetterItem): Phrase {
  const { reference, neighbourReference, station, replaces } = entry;
  const theirs = neighbourReference ? ` [${neighbourReference}]` : '';
  const name = `${reference}${theirs} ${station.name}`;
  if (!replaces) return name;
  return [[`${name}, `], ...sideBySide(paperLabel('replacing'), '', ` ${replaces}`)];
}

/** Ruled off and titled in both languages: a short text would otherwise pass for the French column's. */
function quote(paper: Paper, text: string, { event }: LetterItem): void {
  paper.keep(50);
  paper.rule(0.4, COLOUR.rule);
  facing(paper, paperLabel('untranslated'), TEXT.note, LOOK);
  paper.tags.within('BlockQuote', () =>
    paper.flow([[WORDS.fr.letters.quote(text), languageOfText(event)]], TEXT.prose, INDENT),
  );
  paper.space(5);
  paper.rule(0.4, COLOUR.rule);
  paper.space(3);
}

function listGroup(paper: Paper, group: LetterItem[]): void {
  const first = group[0]!;
  const opening = inBoth((language) =>
    group.length === 1
      ? wordItem(first, language)
      : WORDS[language].letters.forEach(
          wordDetail(first, language).replace(/^./, (letter) => letter.toLowerCase()),
        ),
  );
  facing(paper, opening, TEXT.strong, LOOK);
  const text = quotedText(first);
  if (text) quote(paper, text.trim(), first);
  if (group.length === 1) return;
  paper.tags.within('L', () => {
    for (let at = 0; at < group.length; at += COLUMNS) {
      const line = Array.from({ length: COLUMNS }, (_, column) => group[at + column]);
      paper.row(
        line.map((item) => ({ runs: item ? [[nameOf(item), TEXT.dense]] : [] })),
        { padding: 1.5, rule: true },
      );
    }
  });
  paper.space(5);
}

/** The part of a letter that names its requests, with their governing dates. */
export function nameRequests(paper: Paper, listed: LetterItem[], unlisted: number): void {
  for (const group of groupsOf(listed)) listGroup(paper, group);
  if (unlisted === 0) return;
  const more = inBoth((language) => WORDS[language].letters.more(unlisted));
  facing(paper, more, TEXT.strong, LOOK);
}
