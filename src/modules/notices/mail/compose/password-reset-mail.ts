import { PLAIN_TITLES } from '../../wording/account-phrases';
import { say } from '../../../../platform/wording/phrase';
import type { Block, MailContent } from '../layout/blocks';
import { PASSWORD_RESET } from './mail-phrases';
import type { Reader } from './reader';

export function passwordResetMail(url: string, { language, address }: Reader): MailContent {
  const subject = say(PLAIN_TITLES['password-reset'], language);
  const blocks: Block[] = [
    { type: 'heading', text: subject },
    { type: 'paragraph', text: say(PASSWORD_RESET.why, language, { address }) },
    { type: 'button', text: subject, url },
    { type: 'paragraph', text: say(PASSWORD_RESET.otherwise, language) },
  ];
  return { subject, parts: [{ language, blocks }] };
}
