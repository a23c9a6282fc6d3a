import { Injectable } from '@nestjs/common';
import { Database } from '../../../platform/database/database';
import { invalid, Problem } from '../../../platform/problems/problem';
import { Settings } from '../../../platform/settings/settings';
import type { Caller } from '../caller';
import { countAttempt, uncountAttempt } from '../passwords/attempts';
import { passwordMatches } from '../passwords/password-hash';
import { User } from '../users/user.entity';

/** Asks for the password again, so that an unattended screen cannot take an account over. */
@Injectable()
export class PasswordConfirmation {
  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
  ) {}

  async check({ userId, email }: Caller, password: string): Promise<void> {
    const { passwordHash } = await this.database.manager.findOneByOrFail(User, { id: userId });
    if (passwordHash === null) {
      if (this.settings.demo) return;
      const detail =
        'This account has no password yet. An admin can give you a link to choose one.';
      throw new Problem(409, 'no-password', detail);
    }
    await countAttempt(this.database, email);
    if (!(await passwordMatches(passwordHash, password))) {
      const message = 'is not your password';
      throw invalid([{ field: 'currentPassword', code: 'wrong-password', message }]);
    }
    await uncountAttempt(this.database, email);
  }
}
