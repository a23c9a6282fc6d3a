import { Module } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { AccessGuard } from './access/access.guard';
import { AdministrationsController } from './administrations/administrations.controller';
import { InstallationController } from './administrations/installation.controller';
import { AccountLogController } from './users/account-log.controller';
import { PasswordConfirmation } from './me/password-confirmation';
import { MeController } from './me/me.controller';
import { PasswordController } from './me/password.controller';
import { SecondFactorController } from './me/second-factor.controller';
import { SessionsController } from './me/sessions.controller';
import { TokensController } from './me/tokens.controller';
import { OperatorsController } from './operators/operators.controller';
import { OperatorsService } from './operators/operators.service';
import { SessionCookie } from './sessions/session-cookie';
import { BrowserSessions } from './sign-in/browser-sessions';
import { DemoController } from './sign-in/demo.controller';
import { LinksController } from './sign-in/links.controller';
import { SessionController } from './sign-in/session.controller';
import { CredentialsController } from './users/credentials.controller';
import { UsersController } from './users/users.controller';

@Module({
  controllers: [
    InstallationController,
    AdministrationsController,
    OperatorsController,
    UsersController,
    CredentialsController,
    AccountLogController,
    MeController,
    PasswordController,
    SecondFactorController,
    SessionsController,
    TokensController,
    SessionController,
    LinksController,
    DemoController,
  ],
  providers: [
    { provide: APP_GUARD, useClass: AccessGuard },
    BrowserSessions,
    OperatorsService,
    PasswordConfirmation,
    SessionCookie,
  ],
})
export class AccountsModule {}
