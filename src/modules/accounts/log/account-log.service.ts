import { Injectable, Logger } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { In, IsNull, LessThan, Not, Raw, Repository } from 'typeorm';
import type { Country } from '../../../domain/procedure/parties';
import { decodeCursor, type Page, toPage } from '../../../platform/http/paging';
import { Outbox } from '../../../platform/outbox/outbox';
import type { Account } from '../caller';
import type { AccountLogEntryDto, AccountLogQuery } from './log-entry.dto';
import {
  CHANGE_TYPES,
  type LogDetails,
  LogEntry,
  type LogType,
  SIGN_IN_TYPES,
} from '../storage/log-entry.entity';
import type { Origin } from './origin';

const KINDS = { 'sign-ins': SIGN_IN_TYPES, changes: CHANGE_TYPES };

/** What an entry is about: a user, or an operator or Administration given by its name. */
type Subject = { administration: Country } & ({ email: string } | { name: string });

/** The fields of `wanted` that differ from `current`, and the former e-mail address if it changes. */
export function changesTo<Current extends { email: string | null }>(
  current: Current,
  wanted: { [Field in keyof Current]?: LogDetails[string] | number[] },
): LogDetails {
  const flat = (value: unknown): LogDetails[string] =>
    Array.isArray(value) ? value.join(', ') : (value as LogDetails[string]);
  const changes: LogDetails = {};
  for (const [field, value] of Object.entries(wanted)) {
    if (value !== undefined && flat(value) !== flat(current[field as keyof Current])) {
      changes[field] = flat(value);
    }
  }
  if ('email' in changes && current.email !== null) changes.previousEmail = current.email;
  return changes;
}

@Injectable()
export class AccountLogService {
  private readonly logger = new Logger('AccountLog');

  constructor(
    @InjectRepository(LogEntry) private readonly entries: Repository<LogEntry>,
    private readonly outbox: Outbox,
  ) {}

  /** A change from the command line, or to how a user signs in, is announced as well. */
  async record(
    origin: Origin,
    type: LogType,
    about: Subject,
    details: LogDetails = {},
  ): Promise<void> {
    const { administration } = about;
    const subject = 'email' in about ? about.email : about.name;
    await this.entries.insert({ ...origin, administration, type, subject, details });
    const { actor, address: ip } = origin;
    // Whoever can edit the database cannot edit this copy of what users did.
    if (ip) this.logger.log({ msg: type, administration, subject, actor, ip });
    if (origin.fromCommandLine) {
      const data = { change: type, subject, details };
      await this.outbox.announce({ kind: 'account-changed', data }, { administration });
    }
    if (type === 'password-set' || type === 'second-factor-removed' || type === 'provider-linked') {
      const { userId } = about as Account;
      await this.outbox.announce({ kind: type, data: null }, { userId });
    }
  }

  async forgetAddresses(olderThanDays: number): Promise<void> {
    const at = Raw((column) => `${column} < now() - make_interval(days => :olderThanDays)`, {
      olderThanDays,
    });
    await this.entries.update({ at, address: Not(IsNull()) }, { address: null });
  }

  async list(administration: Country, query: AccountLogQuery): Promise<Page<AccountLogEntryDto>> {
    const { kind, cursor, limit } = query;
    const entries = await this.entries.find({
      where: {
        administration,
        ...(kind && { type: In([...KINDS[kind]]) }),
        ...(cursor && { id: LessThan(decodeCursor(cursor, 'integer')[0]) }),
      },
      order: { id: 'DESC' },
      take: limit + 1,
    });
    return toPage(
      entries,
      limit,
      ({ id }) => [id],
      ({ administration: _, ...entry }) => entry,
    );
  }
}
