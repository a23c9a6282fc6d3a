import { Controller, Delete, HttpCode, Param, Post } from '@nestjs/common';
import { ApiCreatedResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Database } from '../../../platform/database/database';
import type { Transaction } from '../../../platform/database/sql';
import { Allow } from '../../../platform/http/access';
import { Problem } from '../../../platform/problems/problem';
import { Settings } from '../../../platform/settings/settings';
import type { Account, Caller } from '../caller';
import { CurrentCaller, CurrentOrigin } from '../current-caller';
import type { Origin } from '../log/origin';
import { record } from '../log/record';
import { removeSecondFactor } from '../second-factor/second-factor';
import { endSessionsOf } from '../sessions/sessions';
import { revokeTokensOf } from '../tokens/tokens';
import { issuePasswordLink } from './password-links';
import { readUser } from './read-users';
import { PasswordLinkDto } from './user.dto';

/** What an admin does for a user who has lost a password, a telephone or a token. */
@ApiTags('Users')
@Allow('admin')
@Controller('users/:id')
export class CredentialsController {
  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
  ) {}

  @Post('link')
  @ApiOperation({ summary: 'Issue a new invitation, or a link to reset the password' })
  @ApiCreatedResponse({ type: PasswordLinkDto })
  link(
    @CurrentCaller() admin: Caller,
    @CurrentOrigin() origin: Origin,
    @Param('id') id: string,
  ): Promise<PasswordLinkDto> {
    return this.withAccount(admin, id, (tx, { userId }) =>
      issuePasswordLink(tx, origin, this.settings.publicUrl, userId),
    );
  }

  @Delete('second-factor')
  @HttpCode(204)
  @ApiOperation({ summary: "Remove a user's second factor" })
  secondFactor(
    @CurrentCaller() admin: Caller,
    @CurrentOrigin() origin: Origin,
    @Param('id') id: string,
  ): Promise<void> {
    return this.withAccount(admin, id, async (tx, account) => {
      await removeSecondFactor(tx, origin, account);
      await endSessionsOf(tx, account.userId);
    });
  }

  @Delete('sessions')
  @HttpCode(204)
  @ApiOperation({ summary: 'Sign a user out everywhere' })
  sessions(
    @CurrentCaller() admin: Caller,
    @CurrentOrigin() origin: Origin,
    @Param('id') id: string,
  ): Promise<void> {
    return this.withAccount(admin, id, async (tx, account) => {
      await endSessionsOf(tx, account.userId);
      await record(tx, origin, 'sessions-ended', account);
    });
  }

  @Delete('tokens')
  @HttpCode(204)
  @ApiOperation({ summary: "Revoke all of a user's API tokens" })
  tokens(
    @CurrentCaller() admin: Caller,
    @CurrentOrigin() origin: Origin,
    @Param('id') id: string,
  ): Promise<void> {
    return this.withAccount(admin, id, (tx, account) => revokeTokensOf(tx, origin, account));
  }

  private withAccount<T>(
    admin: Caller,
    id: string,
    work: (tx: Transaction, account: Account) => Promise<T>,
  ): Promise<T> {
    return this.database.transaction(async (tx) => {
      const user = await readUser(tx, admin.administration, id);
      // Here an admin would get round being asked for the current password.
      if (user.id === admin.userId && user.hasPassword) {
        throw new Problem(403, 'own-account', 'Change your own credentials under /me.');
      }
      return work(tx, { ...user, userId: user.id });
    });
  }
}
