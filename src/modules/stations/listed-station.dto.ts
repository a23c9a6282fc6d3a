import { PickType } from '@nestjs/swagger';
import { type ListedStation, NEEDED_IN_A_LIST } from '../../domain/stations/listed-station';
import { Follows } from '../../platform/validation/decorators';
import { ruleOf } from './station-rules';
import { StationDto } from './station.dto';

export class ListedStationDto
  extends PickType(StationDto, [...NEEDED_IN_A_LIST, 'country'])
  implements ListedStation
{
  @Follows(ruleOf('azimuthDeg'), {
    optional: true,
    nullable: true,
    description: 'Null for an omnidirectional antenna, and absent if it is not known.',
  })
  azimuthDeg?: number | null;

  @Follows(ruleOf('codeGroup'), { optional: true })
  codeGroup?: number;
}
