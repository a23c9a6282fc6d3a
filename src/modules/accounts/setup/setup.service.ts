import { Injectable } from '@nestjs/common';
import { type Country, neighbourOf } from '../../../domain/procedure/parties';
import { databaseCommand, serveCommand } from '../../../platform/settings/command-line';
import { Settings } from '../../../platform/settings/settings';
import { AdministrationsService } from '../administrations/administrations.service';
import type { Caller } from '../caller';
import { OperatorsRepository } from '../storage/operators.repository';
import type { UserDto } from '../user.dto';
import { UsersRepository } from '../storage/users.repository';
import type { AdminsDto, HostCommandsDto, Presence, SetupDto } from './setup.dto';

function canSignIn(user: UserDto): boolean {
  const hasUsablePassword = user.hasPassword && !user.singleSignOnRequired;
  return hasUsablePassword || user.providerAccount !== null || user.tokens > 0;
}

function presenceOf(staff: UserDto[]): Presence {
  if (staff.length === 0) return 'none';
  return staff.some(canSignIn) ? 'present' : 'invited';
}

@Injectable()
export class SetupService {
  constructor(
    private readonly users: UsersRepository,
    private readonly operators: OperatorsRepository,
    private readonly administrations: AdministrationsService,
    private readonly settings: Settings,
  ) {}

  async read({ administration, userId }: Caller): Promise<SetupDto> {
    const neighbour = neighbourOf(administration);
    const sides = await this.administrations.all();
    const staff = await this.users.describeActiveStaff(administration);
    return {
      colleagues: presenceOf(staff.filter(({ id }) => id !== userId)),
      operators: (await this.operators.list({ administration }, undefined, 1)).length > 0,
      mailbox: sides[administration].email,
      mail: this.settings.smtpUrl !== undefined,
      neighbour: sides[neighbour].byCorrespondence
        ? 'by-correspondence'
        : presenceOf(await this.users.describeActiveStaff(neighbour)),
      commands: this.commandsFor(neighbour),
    };
  }

  async adminsOf({ administration }: Caller): Promise<AdminsDto> {
    const staff = await this.users.describeActiveStaff(administration);
    const admins = staff.filter((user) => user.role === 'admin' && canSignIn(user));
    return { items: admins.map(({ name, email }) => ({ name, email })) };
  }

  private commandsFor(neighbour: Country): HostCommandsDto {
    const command = (words: string): string => databaseCommand(this.settings, ...words.split(' '));
    return {
      serve: serveCommand(this.settings, ['smtpUrl', 'mailFrom']),
      inviteNeighbour: command(`user add --role admin --administration ${neighbour}`),
      renewLink: command('user reset'),
      byCorrespondence: command(`administration set ${neighbour} --by-correspondence`),
    };
  }
}
