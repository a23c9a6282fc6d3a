import { writeDay } from '../../../../domain/procedure/language';
import type { DocumentFile } from '../../../../platform/files/file';
import { WORDS } from '../../../../platform/wording/words';
import type { Checkpoint } from '../../../evidence/checkpoints/journal';
import type { Block, MailContent } from '../layout/blocks';
import type { Reader } from './reader';
import { button } from './shared-blocks';

export function checkpointMail(
  checkpoint: Checkpoint,
  enclosure: DocumentFile,
  reader: Reader,
): MailContent {
  const { language } = reader;
  const { number } = checkpoint;
  const { mails, notices } = WORDS[language];
  const day = writeDay(checkpoint.day, language);
  const title = notices.titles.checkpoint;
  const subject = mails.checkpoint.title({ title, number, day });
  const blocks: Block[] = [
    { type: 'heading', text: subject },
    {
      type: 'facts',
      rows: [
        [mails.labels.day, day],
        [mails.labels.requests, String(checkpoint.requests)],
        [mails.labels.digest, checkpoint.digest],
        [mails.labels.key, checkpoint.keyFingerprint],
      ],
    },
    { type: 'paragraph', text: mails.checkpoint.why },
    { type: 'quote', text: `bidasoa verify --checkpoint ${enclosure.filename}` },
    ...button(reader, '/checkpoints', 'open'),
  ];
  return { subject, parts: [{ language, blocks }], enclosures: [enclosure] };
}
