import type { EventType } from '../../../../domain/procedure/events';
import type { Language } from '../../../../domain/procedure/language';
import { outcomeOn } from '../../../../domain/procedure/standing';
import type { Dossier } from '../../../requests/history/dossier';
import { explain } from '../../../requests/wording/explain';
import type { Notice } from '../../notice';
import { WORDS } from '../../../../platform/wording/words';
import type { Telling } from '../../wording/telling';
import type { Block } from '../layout/blocks';
import type { Reader } from './reader';
import type { Coverage } from './shortlist';

/** A mail lists no more requests than this. */
export const MAX_LISTED = 200;

export function button(
  reader: Reader,
  path: string,
  label: 'open' | 'openRequest',
  language = reader.language,
): Block[] {
  const url = reader.link(path);
  return url ? [{ type: 'button', text: WORDS[language].mails[label], url }] : [];
}

export function notShown(count: number, language: Language): Block[] {
  return count > 0 ? [{ type: 'paragraph', text: WORDS[language].mails.notShown({ count }) }] : [];
}

export function tellingBlocks({ alert, text, quote }: Partial<Telling>): Block[] {
  const blocks = [
    { type: 'alert', text: alert ?? '' },
    { type: 'paragraph', text: text ?? '' },
    { type: 'quote', text: quote ?? '' },
  ] satisfies Block[];
  return blocks.filter((block) => block.text !== '');
}

const BEAR_ON_HOLDS: readonly EventType[] = [
  'dispatched',
  'dispatch-undone',
  'confirmed',
  'struck-out',
  'message-received',
  'message-filed',
  'message-dismissed',
];

/** The dates of an open request, or how a closed one stands once a hold may have moved. A warning gives its own. */
export function nextStep(notice: Notice, { today, language }: Reader): string {
  if (notice.kind !== 'event') return '';
  const { dossier, event, around } = notice;
  const bearsOnHolds = BEAR_ON_HOLDS.includes(event.type);
  if (outcomeOn(dossier.state, today) && !bearsOnHolds) return '';
  return explain(dossier.state, today, language, around).next;
}

export function nameOf({ particulars }: Dossier): string {
  return `${particulars.reference} · ${particulars.station.name}`;
}

/** Names one request with its station, a few by their references, and more by their number and batch. */
export function subjectOf(
  title: string,
  first: Dossier | undefined,
  { references, batch }: Coverage,
  language: Language,
): string {
  const { mails, notices } = WORDS[language];
  const count = references.length;
  if (count === 0) return title;
  if (count <= 3) {
    const about = count === 1 && first ? nameOf(first) : references.join(', ');
    return mails.subject({ about, title });
  }
  const requests = notices.many.requests({ count });
  const about = batch ? notices.many.ofBatch({ requests, batch: batch.name }) : requests;
  return `${mails.subject({ about, title })} (${references[0]} … ${references.at(-1)})`;
}
