import type { Sql } from '../../../../platform/database/sql';
import { checkpointEnclosure } from '../../../evidence/checkpoints/checkpoint-enclosure';
import { findStatements, summarise } from '../../../evidence/checkpoints/stored-checkpoints';
import { writeDay } from '../../../../domain/procedure/language';
import { PLAIN_TITLES } from '../../wording/account-phrases';
import { say } from '../../../../platform/wording/phrase';
import type { Block, MailContent } from '../layout/blocks';
import { CHECKPOINT, LABELS, WORDS } from './mail-phrases';
import type { Reader } from './reader';
import { button } from './shared-blocks';

export async function checkpointMail(
  sql: Sql,
  number: number,
  reader: Reader,
): Promise<MailContent> {
  const { language } = reader;
  const checkpoint = summarise((await findStatements(sql, { where: { number } }))[0]!);
  const enclosure = await checkpointEnclosure(sql, number);
  const day = writeDay(checkpoint.day, language);
  const title = say(PLAIN_TITLES.checkpoint, language);
  const subject = say(CHECKPOINT.title, language, { title, number, day });
  const blocks: Block[] = [
    { type: 'heading', text: subject },
    {
      type: 'facts',
      rows: [
        [say(LABELS.day, language), day],
        [say(LABELS.requests, language), String(checkpoint.requests)],
        [say(LABELS.digest, language), checkpoint.digest],
        [say(LABELS.key, language), checkpoint.keyFingerprint],
      ],
    },
    { type: 'paragraph', text: say(CHECKPOINT.why, language) },
    { type: 'quote', text: `bidasoa verify --checkpoint ${enclosure.filename}` },
    ...button(reader, '/checkpoints', WORDS.open),
  ];
  return { subject, parts: [{ language, blocks }], enclosures: [enclosure] };
}
