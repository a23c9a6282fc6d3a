import { StationDto } from '../../stations/station.dto';
import { IsNested, IsQueryFlag } from '../../../platform/validation/decorators';

export class ScreenStationDto {
  @IsNested(() => StationDto)
  station!: StationDto;
}

export class StudyQuery {
  @IsQueryFlag({
    optional: true,
    description: 'Adds the field along the lines and the antenna pattern, for drawing.',
  })
  profiles?: boolean;
}
