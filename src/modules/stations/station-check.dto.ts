import { FieldIssueDto } from '../../platform/http/problem.dto';
import { Shaped } from '../../platform/http/properties';
import { StationDto } from './station.dto';
import { anyObject } from '../../platform/validation/container-rules';
import { Follows } from '../../platform/validation/decorators';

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
