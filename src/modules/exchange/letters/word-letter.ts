import type { Day } from '../../../domain/procedure/calendar';
import type { LetterType } from '../../../domain/procedure/events';
import { writeDay } from '../../../domain/procedure/language';
import type { LetterOfAct, LetterSetting } from '../../../platform/wording/catalogue';
import { nameAct, type OfficialLanguage, WORDS } from '../../../platform/wording/words';
import type { Particulars, RecordedEvent } from '../../requests/history/recorded-event';
import type { Contents } from '../writing/form/header';
import type { Letter, LetterItem } from './letter';

/** Beyond this many requests, the rest stand only in an enclosed table. */
export const MAX_LISTED = 300;

/** The acts that the form has a status letter for. Any other would read as a new request. */
export const FORM_CONTENTS: Partial<Record<LetterType, Contents>> = {
  lodged: 'requests',
  'reminder-sent': 'requests',
  responded: 'answers',
  'deemed-positive': 'overallList',
  withdrawn: 'overallList',
  'service-ended': 'overallList',
};

/** A letter in plain text, for the PDF and for the body of a mail. */
export interface WordedLetter {
  subject: string;
  salutation: string;
  paragraphs: string[];
  /** One for each request, with its governing dates. */
  items: string[];
  closing: string;
}

/** The sender's own words, which are not translated. */
export function quotedText({ event: { data } }: LetterItem): string | null {
  const texts = ['reason' in data && data.reason, 'text' in data && data.text];
  return texts.filter(Boolean).join('\n') || null;
}

/** The governing dates of one request, or nothing where the act has none. */
export function wordDetail(item: LetterItem, language: OfficialLanguage): string {
  const { entry, event, struck } = item;
  const { acts, running, exact, repeats } = WORDS[language].letters;
  const { detail } = acts[event.type] as LetterOfAct<LetterType>;
  const day = (value: Day): string => writeDay(value, language);
  if (!detail) return entry.lastDay ? running(day(entry.lastDay)) : '';
  const name = (act: RecordedEvent): string => nameAct(act, language);
  const context = {
    day,
    entry,
    lodgedOn: entry.lodgedOn,
    struck: struck && name(struck.act),
    correction: struck?.correction && name(struck.correction),
  };
  const repeated = event.type === 'lodged' && (event.data as Partial<Particulars>).repeats;
  return [detail(event.data, context), item.exact && exact, repeated && repeats(repeated.reference)]
    .filter(Boolean)
    .join(' ');
}

export function wordItem(item: LetterItem, language: OfficialLanguage): string {
  return `${WORDS[language].letters.request(item.entry)} ${wordDetail(item, language)}`.trim();
}

/** `count` is for a mail that has loaded only the first requests of a large batch. */
export function wordLetter(
  letter: Letter,
  language: OfficialLanguage,
  count = new Set(letter.items.map(({ entry }) => entry.reference)).size,
): WordedLetter {
  const { salutation, closing, acts, quote, more, forTheRecord } = WORDS[language].letters;
  const setting: LetterSetting = {
    sender: WORDS[language].names.administrations[letter.sender],
    count,
    day: writeDay(letter.day, language),
    n: (one, many) => (count === 1 ? one : many),
  };
  const items = letter.items.slice(0, MAX_LISTED).map((item) => {
    const text = quotedText(item);
    return text ? `${wordItem(item, language)} ${quote(text)}` : wordItem(item, language);
  });
  if (letter.items.length > MAX_LISTED) items.push(more(letter.items.length - MAX_LISTED));
  const subject = acts[letter.type].subject(setting);
  const paragraphs = acts[letter.type].paragraphs(setting);
  if (!letter.enteredOn) return { subject, salutation, paragraphs, items, closing };
  const notice = forTheRecord.notice(setting.day, writeDay(letter.enteredOn, language));
  return {
    subject: forTheRecord.subject(subject),
    salutation,
    paragraphs: [notice, ...paragraphs],
    items,
    closing,
  };
}
