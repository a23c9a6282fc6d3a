import { Module } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { AccessGuard } from './access/access.guard';
import { AccountsService } from './accounts.service';
import { AdministrationsController } from './administrations/administrations.controller';
import { InstallationController } from './administrations/installation.controller';
import { MeController } from './me/me.controller';
import { SessionCookie } from './sessions/session-cookie';

@Module({
  controllers: [InstallationController, MeController, AdministrationsController],
  providers: [AccountsService, SessionCookie, { provide: APP_GUARD, useClass: AccessGuard }],
  exports: [AccountsService],
})
export class AccountsModule {}
