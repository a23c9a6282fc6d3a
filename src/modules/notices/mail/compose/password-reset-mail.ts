import { WORDS } from '../../../../platform/wording/words';
import type { Block, MailContent } from '../layout/blocks';
import type { Reader } from './reader';

export function passwordResetMail(url: string, { language, address }: Reader): MailContent {
  const subject = WORDS[language].notices.titles['password-reset'];
  const blocks: Block[] = [
    { type: 'heading', text: subject },
    { type: 'paragraph', text: WORDS[language].mails.passwordReset.why({ address }) },
    { type: 'button', text: subject, url },
    { type: 'paragraph', text: WORDS[language].mails.passwordReset.otherwise },
  ];
  return { subject, parts: [{ language, blocks }] };
}
