import { AnId, AnInteger, AText } from '../../../platform/http/properties';
import { IsId, IsOneOf } from '../../../platform/validation/decorators';
import { NamedRequestsDto } from '../reading/named-requests';
import { type Triage, TRIAGES } from '../entities/handling.entity';

export class HandlerDto {
  @AnId() id!: string;
  @AText() name!: string;
}

/** A field that is left out stays as it is. */
export class HandlingDto extends NamedRequestsDto {
  @IsId({
    optional: true,
    nullable: true,
    description: 'One of `GET /handlers`, or null for none.',
  })
  handler?: string | null;

  @IsOneOf(TRIAGES, {
    optional: true,
    nullable: true,
    description: 'Null leaves it to the screening.',
  })
  triage?: Triage | null;
}

export class HandledDto {
  @AnInteger({ description: 'The number of requests.' }) done!: number;
}
