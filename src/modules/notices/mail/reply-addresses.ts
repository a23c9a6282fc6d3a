import { Injectable } from '@nestjs/common';
import type { Country } from '../../../domain/procedure/parties';
import { Settings } from '../../../platform/settings/settings';
import { AdministrationsService } from '../../accounts/administrations/administrations.service';
import { isStaff } from '../../accounts/caller';
import { UsersService } from '../../accounts/users/users.service';

/** Where the other side is to send its answer to a side's letters. */
@Injectable()
export class ReplyAddresses {
  constructor(
    private readonly administrations: AdministrationsService,
    private readonly users: UsersService,
    private readonly settings: Settings,
  ) {}

  /** Without a mailbox it is the address of one of its staff, which is at least read by somebody. */
  async of(side: Country): Promise<string[]> {
    const mailboxes = await this.mailboxesOf(side);
    if (mailboxes.length > 0) return mailboxes;
    const staff = (await this.users.findActive()).filter(
      (user) => user.administration === side && isStaff(user),
    );
    const reader = staff.find(({ role }) => role === 'admin') ?? staff[0];
    return reader ? [reader.email] : [];
  }

  /** Its official mailbox and the one that the server reads, which may be the same. */
  async mailboxesOf(side: Country): Promise<string[]> {
    const { email } = (await this.administrations.all())[side];
    const addresses = [email, this.addressThatIsRead()].flatMap((one) => one?.toLowerCase() ?? []);
    return [...new Set(addresses)];
  }

  /** Where the IMAP user is not an address, the mailbox is taken to be the sender's. */
  private addressThatIsRead(): string | undefined {
    const { imapUrl, mailFrom } = this.settings;
    if (!imapUrl) return undefined;
    const candidates = [
      decodeURIComponent(new URL(imapUrl).username),
      mailFrom.replace(/.*<|>/g, ''),
    ];
    return candidates.find((one) => /^[^\s@\\]+@[\w-]+(\.[\w-]+)+$/.test(one));
  }
}
