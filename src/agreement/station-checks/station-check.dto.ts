import { ApiProperty } from '@nestjs/swagger';
import { FieldIssueDto } from '../../http/problem.dto';
import { StationDto } from '../../stations/station.dto';
import { anyObject } from '../../validation/container-rules';
import { Follows } from '../../validation/decorators';

export class CheckStationDto {
  @Follows(anyObject(), { description: 'A station, however incomplete.' })
  station!: object;
}

export class StationCheckDto {
  @ApiProperty({ type: StationDto, nullable: true, description: 'As it would be stored.' })
  station!: StationDto | null;

  @ApiProperty({ type: [FieldIssueDto] })
  errors!: FieldIssueDto[];

  @ApiProperty({
    type: [FieldIssueDto],
    description: 'For a lodging today, once it has no errors.',
  })
  warnings!: FieldIssueDto[];
}
