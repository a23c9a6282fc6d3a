import { Injectable } from '@nestjs/common';
import { Database } from '../../../platform/database/database';
import { Problem } from '../../../platform/problems/problem';
import { Settings } from '../../../platform/settings/settings';
import { normaliseEmail } from '../../accounts/storage/user.entity';
import { NoticesRepository } from '../notices.repository';

const ONE_MAIL_EVERY_SECONDS = 300;

@Injectable()
export class PasswordResetsService {
  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
    private readonly notices: NoticesRepository,
  ) {}

  async ask(email: string): Promise<void> {
    if (this.settings.smtpUrl === undefined) {
      const detail = 'This server sends no mail. Ask an admin of your side for a new link.';
      throw new Problem(409, 'mail-off', detail);
    }
    await this.database.transaction(() =>
      this.notices.addPasswordReset(normaliseEmail(email), ONE_MAIL_EVERY_SECONDS),
    );
  }
}
