import { PickType } from '@nestjs/swagger';
import { ANNEX_FIELDS } from '../../../domain/stations/characteristics';
import { type Clearance, CLEARANCES } from '../../../domain/procedure/clearance';
import { HoldDto } from '../../requests/views/request-parts.dto';
import { StationDto } from '../../stations/station.dto';
import type { Station } from '../../../domain/stations/station';
import { ADay, AnInteger, AText, OneOf, Shaped } from '../../../platform/http/properties';
import type { Day } from '../../../domain/procedure/calendar';
import { OUTCOMES } from '../../../domain/procedure/state';
import { IsQueryNumber } from '../../../platform/validation/decorators';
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
  @OneOf(SUPERSESSION_CAUSES) cause!: Supersession['cause'];
  @ADay() on!: Day;
  @AText({ nullable: true, description: 'The reference of the replacement.' }) replacedBy!:
    string | null;
}

export class CertifiedStationDto extends PickType(StationDto, ANNEX_FIELDS) {}

/** Nothing that is not printed on the certificate, but for whether it still stands. */
export class CertificateDto {
  @AText() reference!: string;
  @AText() stationName!: string;
  @AnInteger({ description: 'Of the event that closed the request.' }) sequence!: number;
  @AText({ description: 'The last part of the address printed on it.' }) code!: string;
  @OneOf(OUTCOMES) outcome!: (typeof OUTCOMES)[number];
  @ADay() outcomeOn!: Day;
  @Shaped(SupersessionDto, { nullable: true, description: 'Null while it stands.' })
  superseded!: SupersessionDto | null;
  @OneOf(CLEARANCES, {
    description: 'Whether the station may go on air under this certificate, today.',
  })
  clearance!: Clearance;
  @Shaped([HoldDto]) holds!: HoldDto[];
  @Shaped(CertifiedStationDto) station!: Station;
  @AText({ nullable: true, description: 'Those of an agreement with conditions.' })
  conditions!: string | null;
}
