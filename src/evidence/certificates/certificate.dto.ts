import { ApiProperty } from '@nestjs/swagger';
import type { Day } from '../../procedure/calendar';
import { OUTCOMES } from '../../procedure/state';
import { IsQueryNumber } from '../../validation/decorators';
import { type Supersession, SUPERSESSION_CAUSES } from './certificate';

export class CertificateQuery {
  @IsQueryNumber(1, 1_000_000, {
    integer: true,
    optional: true,
    description: 'An earlier certificate, by its `sequence`. It is printed as superseded.',
  })
  sequence?: number;
}

export class SupersessionDto implements Supersession {
  @ApiProperty({ type: String, enum: SUPERSESSION_CAUSES })
  cause!: Supersession['cause'];

  @ApiProperty({ type: String, format: 'date' })
  on!: Day;

  @ApiProperty({ type: String, nullable: true, description: 'The reference of the replacement.' })
  replacedBy!: string | null;
}

/** Nothing that is not printed on the certificate, but for whether it still stands. */
export class CertificateDto {
  @ApiProperty({ type: String })
  reference!: string;

  @ApiProperty({ type: String })
  stationName!: string;

  @ApiProperty({ type: Number, description: 'Of the event that closed the request.' })
  sequence!: number;

  @ApiProperty({ type: String, description: 'The last part of the address printed on it.' })
  code!: string;

  @ApiProperty({ type: String, enum: OUTCOMES })
  outcome!: (typeof OUTCOMES)[number];

  @ApiProperty({ type: String, format: 'date' })
  outcomeOn!: Day;

  @ApiProperty({ type: SupersessionDto, nullable: true, description: 'Null while it stands.' })
  superseded!: SupersessionDto | null;
}
