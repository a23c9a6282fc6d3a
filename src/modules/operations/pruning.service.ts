import { Injectable } from '@nestjs/common';
import { Idempotency } from '../../platform/idempotency/idempotency';
import { Settings } from '../../platform/settings/settings';
import { LinksService } from '../accounts/links/links.service';
import { AccountLogService } from '../accounts/log/account-log.service';
import { PasswordsService } from '../accounts/passwords/passwords.service';
import { SessionsService } from '../accounts/sessions/sessions.service';
import { SingleSignOnService } from '../accounts/single-sign-on/single-sign-on.service';
import { AttachmentsService } from '../attachments/attachments.service';
import { NoticesService } from '../notices/notices.service';

@Injectable()
export class PruningService {
  constructor(
    private readonly sessions: SessionsService,
    private readonly singleSignOn: SingleSignOnService,
    private readonly links: LinksService,
    private readonly passwords: PasswordsService,
    private readonly idempotency: Idempotency,
    private readonly attachments: AttachmentsService,
    private readonly notices: NoticesService,
    private readonly log: AccountLogService,
    private readonly settings: Settings,
  ) {}

  /** Deletes working records that are no longer needed. No history or entry of the account log is among them. */
  async prune(): Promise<void> {
    await this.sessions.prune();
    await this.singleSignOn.prune();
    await this.links.prune();
    await this.passwords.prune();
    await this.idempotency.prune();
    await this.attachments.prune();
    await this.notices.prune();
    if (this.settings.addressDays > 0) await this.log.forgetAddresses(this.settings.addressDays);
  }
}
