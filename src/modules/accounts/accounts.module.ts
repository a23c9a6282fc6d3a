import { Module } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AccessGuard } from './access.guard';
import { Administration } from './storage/administration.entity';
import {
  InstallationController,
  AdministrationsController,
} from './administrations/administrations.controller';
import { AdministrationsService } from './administrations/administrations.service';
import { AccountLink } from './storage/account-link.entity';
import { LinksController } from './links/links.controller';
import { LinksRepository } from './storage/links.repository';
import { LinksService } from './links/links.service';
import { AccountLogController } from './log/account-log.controller';
import { AccountLogService } from './log/account-log.service';
import { LogEntry } from './storage/log-entry.entity';
import { Operator } from './storage/operator.entity';
import { OperatorsController } from './operators/operators.controller';
import { OperatorsRepository } from './storage/operators.repository';
import { OperatorsService } from './operators/operators.service';
import { AttemptsRepository } from './storage/attempts.repository';
import { PasswordController } from './passwords/password.controller';
import { PasswordsService } from './passwords/passwords.service';
import { SignInAttempt } from './storage/sign-in-attempt.entity';
import { SecondFactorController } from './second-factor/second-factor.controller';
import { SecondFactor } from './storage/second-factor.entity';
import { SecondFactorRepository } from './storage/second-factor.repository';
import { SecondFactorService } from './second-factor/second-factor.service';
import { SessionCookie } from './session-cookie';
import { Session } from './storage/session.entity';
import {
  SessionController,
  SessionsController,
  SideSessionsController,
  DemoController,
} from './sessions/sessions.controller';
import { SessionsRepository } from './storage/sessions.repository';
import { SessionsService } from './sessions/sessions.service';
import { SetupController } from './setup/setup.controller';
import { SetupService } from './setup/setup.service';
import { PendingCookie } from './single-sign-on/pending-cookie';
import { PendingSignIn } from './storage/pending-sign-in.entity';
import { PendingSignInsRepository } from './storage/pending-sign-ins.repository';
import { ProviderAccount } from './storage/provider-account.entity';
import { ProviderAccountsRepository } from './storage/provider-accounts.repository';
import { ProviderAccountsService } from './providers/provider-accounts.service';
import { Providers } from './providers/providers';
import { SingleSignOnController } from './single-sign-on/single-sign-on.controller';
import { SingleSignOnService } from './single-sign-on/single-sign-on.service';
import { ApiToken } from './storage/api-token.entity';
import { TokensController } from './tokens/tokens.controller';
import { TokensRepository } from './storage/tokens.repository';
import { TokensService } from './tokens/tokens.service';
import { CredentialsService } from './managing/credentials.service';
import { User } from './storage/user.entity';
import { UsersController, CredentialsController, MeController } from './managing/users.controller';
import { UsersRepository } from './storage/users.repository';
import { UsersService } from './users/users.service';

const EXPORTED = [
  AccountLogService,
  AdministrationsService,
  LinksService,
  OperatorsService,
  PasswordsService,
  Providers,
  SessionsService,
  SingleSignOnService,
  TokensService,
  UsersService,
];

@Module({
  imports: [
    TypeOrmModule.forFeature([
      Administration,
      AccountLink,
      LogEntry,
      Operator,
      PendingSignIn,
      ProviderAccount,
      SignInAttempt,
      SecondFactor,
      Session,
      ApiToken,
      User,
    ]),
  ],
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
    SideSessionsController,
    TokensController,
    SessionController,
    SingleSignOnController,
    LinksController,
    DemoController,
    SetupController,
  ],
  providers: [
    { provide: APP_GUARD, useClass: AccessGuard },
    ...EXPORTED,
    CredentialsService,
    SecondFactorService,
    SessionCookie,
    PendingCookie,
    ProviderAccountsService,
    SetupService,
    PendingSignInsRepository,
    ProviderAccountsRepository,
    LinksRepository,
    OperatorsRepository,
    AttemptsRepository,
    SecondFactorRepository,
    SessionsRepository,
    TokensRepository,
    UsersRepository,
  ],
  exports: EXPORTED,
})
export class AccountsModule {}
