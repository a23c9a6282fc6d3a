import { Injectable } from '@nestjs/common';
import { stationWarnings } from '../../domain/stations/station-warnings';
import { OccasionService } from '../agreement/occasion.service';
import { checkStation } from './check-station';
import type { StationCheckDto } from './station-check.dto';

@Injectable()
export class StationChecksService {
  constructor(private readonly occasions: OccasionService) {}

  async check(sent: object): Promise<StationCheckDto> {
    const { station, errors } = checkStation(sent);
    if (!station) return { station: null, errors, warnings: [] };
    const { deemedPositiveFrom } = await this.occasions.forecast();
    return { station, errors, warnings: stationWarnings(station, deemedPositiveFrom) };
  }
}
