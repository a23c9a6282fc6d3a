import { type Language, writeDay } from '../../../../domain/procedure/language';
import type { Dossier } from '../../../requests/history/dossier';
import { explain } from '../../../requests/wording/explain';
import type { RequestNotice } from '../../notice';
import { WORDS } from '../../../../platform/wording/words';
import { tell } from '../../wording/tell';
import type { Block, MailContent } from '../layout/blocks';
import type { Reader } from './reader';
import { button, nameOf, tellingBlocks } from './shared-blocks';

function facts(
  { particulars, state }: Dossier,
  operator: string | null,
  language: Language,
): Block {
  const { station } = particulars;
  const { labels } = WORDS[language].mails;
  const rows: [string, string | null][] = [
    [labels.reference, particulars.reference],
    [labels.theirReference, particulars.theirReference],
    [
      labels.station,
      `${station.name}, ${station.frequencyMhz.toLocaleString(language, { useGrouping: false })} MHz`,
    ],
    [labels.operator, operator],
    [labels.lodged, writeDay(state.lodged.on, language)],
    [labels.response, writeDay(state.response.lastDay, language)],
    [labels.reminder, state.reminder && writeDay(state.reminder.lastDay, language)],
  ];
  return {
    type: 'facts',
    rows: rows.flatMap(([label, value]) => (value ? [[label, value]] : [])),
  };
}

/** What happened to one request, then where it stands on the day of sending. */
export function requestMail(notices: RequestNotice[], reader: Reader): MailContent {
  const { language, today } = reader;
  const { dossier, around } = notices[0]!;
  const { next } = explain(dossier.state, today, language, around);
  const tellings = notices.map((notice) => tell(notice, language));
  const { title, path } = tellings[0]!;
  const blocks: Block[] = [
    { type: 'heading', text: title },
    ...tellings.flatMap(tellingBlocks),
    facts(dossier, around.operator, language),
    {
      type: 'subheading',
      text: WORDS[language].mails.standing({ today: writeDay(today, language) }),
    },
    { type: 'paragraph', text: next },
    ...button(reader, path, 'openRequest'),
  ];
  const subject = WORDS[language].mails.subject({ about: nameOf(dossier), title });
  return { subject, parts: [{ language, blocks }] };
}
