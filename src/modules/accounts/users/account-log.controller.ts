import { Controller, Get, Query } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { In, LessThan } from 'typeorm';
import { Database } from '../../../platform/database/database';
import { Allow } from '../../../platform/http/access';
import { decodeCursor, type Page, pageOf, toPage } from '../../../platform/http/paging';
import type { Caller } from '../caller';
import { CurrentCaller } from '../current-caller';
import { AccountLogEntryDto, AccountLogQuery } from '../log/log-entry.dto';
import { CHANGE_TYPES, LogEntry, SIGN_IN_TYPES } from '../log/log-entry.entity';

const KINDS = { 'sign-ins': SIGN_IN_TYPES, changes: CHANGE_TYPES };

@ApiTags('Users')
@Controller('account-log')
export class AccountLogController {
  constructor(private readonly database: Database) {}

  @Get()
  @Allow('admin')
  @ApiOperation({ summary: "Sign-ins and changes to your side's accounts, newest first" })
  @ApiOkResponse({ type: pageOf(AccountLogEntryDto) })
  async list(
    @CurrentCaller() { administration }: Caller,
    @Query() { kind, cursor, limit }: AccountLogQuery,
  ): Promise<Page<AccountLogEntryDto>> {
    const entries = await this.database.manager.find(LogEntry, {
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
