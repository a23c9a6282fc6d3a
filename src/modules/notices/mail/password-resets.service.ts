import { Injectable } from '@nestjs/common';
import { normaliseEmail } from '../../accounts/users/add-user';
import { Database } from '../../../platform/database/database';
import { Problem } from '../../../platform/problems/problem';
import { Settings } from '../../../platform/settings/settings';

// The link is made when the mail is sent, so it never lies in the queue. The occasion names a
// five-minute slot of real time, and a unique index lets one mail through for each slot.
const QUEUE_RESET = `
  INSERT INTO messages (kind, readers, user_id, urgent, occasion)
  SELECT 'password-reset', 'user', id, true, 'reset:' || floor(extract(epoch FROM now()) / 300)
  FROM users WHERE email = $1 AND active
  ON CONFLICT DO NOTHING`;

@Injectable()
export class PasswordResetsService {
  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
  ) {}

  async ask(email: string): Promise<void> {
    if (this.settings.smtpUrl === undefined) {
      const detail = 'This server sends no mail. Ask an admin of your side for a new link.';
      throw new Problem(409, 'mail-off', detail);
    }
    await this.database.transaction(async (tx) => {
      // Waiting for the disk only when a row is written would tell that the account exists.
      await tx.query('SET LOCAL synchronous_commit = off');
      await tx.query(QUEUE_RESET, [normaliseEmail(email)]);
    });
  }
}
