import { ApiProperty } from '@nestjs/swagger';
import { PageQuery } from '../../../platform/http/paging';
import { AFlag, AText, AnInstant, OneOf } from '../../../platform/http/properties';
import { IsOneOf } from '../../../platform/validation/decorators';
import { LOG_TYPES, type LogDetails, type LogType } from '../storage/log-entry.entity';

export class AccountLogQuery extends PageQuery {
  @IsOneOf(['sign-ins', 'changes'], { optional: true, description: 'Both by default.' })
  kind?: 'sign-ins' | 'changes';
}

export class AccountLogEntryDto {
  @AText()
  id!: string;

  @AnInstant()
  at!: Date;

  @OneOf(LOG_TYPES)
  type!: LogType;

  @AText({ description: 'The user, operator or Administration concerned.' })
  subject!: string;

  @ApiProperty({
    type: 'object',
    additionalProperties: { nullable: true, oneOf: [{ type: 'string' }, { type: 'boolean' }] },
    description: 'The new values.',
  })
  details!: LogDetails;

  @AText({ nullable: true, description: 'The signed-in user who did it.' })
  actor!: string | null;

  @AText({ nullable: true })
  address!: string | null;

  @AFlag()
  fromCommandLine!: boolean;
}
