import { FieldIssueDto } from '../../http/problem.dto';
import { Shaped } from '../../http/properties';
import { StationDto } from '../../stations/station.dto';
import { anyObject } from '../../validation/container-rules';
import { Follows } from '../../validation/decorators';

export class CheckStationDto {
  @Follows(anyObject(), { description: 'A station, however incomplete.' })
  station!: object;
}

export class StationCheckDto {
  @Shaped(StationDto, { nullable: true, description: 'As it would be stored.' })
  station!: StationDto | null;
  @Shaped([FieldIssueDto]) errors!: FieldIssueDto[];
  @Shaped([FieldIssueDto], { description: 'For a lodging today, once it has no errors.' })
  warnings!: FieldIssueDto[];
}
