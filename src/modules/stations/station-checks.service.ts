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
