import { ApiProperty } from '@nestjs/swagger';
import { PageQuery } from '../../http/paging';
import { IsOneOf } from '../../validation/decorators';
import { LOG_TYPES, type LogDetails, type LogType } from './log-entry.entity';

export class AccountLogQuery extends PageQuery {
  @IsOneOf(['sign-ins', 'changes'], { optional: true, description: 'Both by default.' })
  kind?: 'sign-ins' | 'changes';
}

export class AccountLogEntryDto {
  @ApiProperty({ type: String })
  id!: string;

  @ApiProperty({ type: String, format: 'date-time' })
  at!: Date;

  @ApiProperty({ type: String, enum: LOG_TYPES })
  type!: LogType;

  @ApiProperty({ type: String, description: 'The user, operator or Administration concerned.' })
  subject!: string;

  @ApiProperty({
    type: 'object',
    additionalProperties: { nullable: true, oneOf: [{ type: 'string' }, { type: 'boolean' }] },
    description: 'The new values.',
  })
  details!: LogDetails;

  @ApiProperty({ type: String, nullable: true, description: 'The signed-in user who did it.' })
  actor!: string | null;

  @ApiProperty({ type: String, nullable: true })
  address!: string | null;

  @ApiProperty({ type: Boolean })
  fromCommandLine!: boolean;
}
