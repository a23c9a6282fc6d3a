import { ApiProperty } from '@nestjs/swagger';
import { type Overlap, OVERLAPS } from '../../../domain/stations/overlap';
import {
  AFlag,
  AnInstant,
  AnInteger,
  ANumber,
  AText,
  OneOf,
  Shaped,
} from '../../../platform/http/properties';
import { listOf } from '../../../platform/validation/container-rules';
import { Follows, IsQueryNumber } from '../../../platform/validation/decorators';
import { text } from '../../../platform/validation/text-rule';
import { MOST_RANKED } from '../../requests/reading/ranking.repository';
import { RemarkDto } from '../../screening/api/screening.dto';
import { ListedStationDto } from '../../stations/listed-station.dto';
import { MOST_IN_A_SITE } from '../list/own-stations.dto';

const nullable = true;
const NO_LIST = 'Null if no list is loaded, in which case only assignments were looked at.';

export class ConcernedQuery {
  @IsQueryNumber(1, 5000, {
    integer: true,
    optional: true,
    description: 'The most sites to give, 200 by default.',
  })
  limit: number = 200;
}

export class ConcernedStationDto {
  @Shaped(ListedStationDto) station!: ListedStationDto;
  @AText({ nullable, description: 'Set if it is an assignment.' }) reference!: string | null;
  @AFlag({ description: 'It is in the loaded list.' }) listed!: boolean;
  @OneOf(OVERLAPS, {
    description: '`uplink` if a TDD newcomer falls where this FDD station receives.',
  })
  overlap!: Overlap;
  @AFlag({ nullable, description: 'Null if the list gives no code group.' })
  sameCodeGroup!: boolean | null;
}

export class ConcernedSiteDto {
  @AText() id!: string;
  @AText() name!: string;
  @AText({ nullable }) operator!: string | null;
  @ANumber() latitude!: number;
  @ANumber() longitude!: number;
  @ANumber() distanceKm!: number;
  @ANumber({ description: 'How much of that distance is over the sea.' }) seaKm!: number;
  @ANumber({ description: "The newcomer's, in dB(µV/m) per 5 MHz, at 3 m." }) fieldDbuvm!: number;
  @AnInteger({ description: 'How many of its stations are concerned.' }) total!: number;
  @Shaped([ConcernedStationDto], {
    description: `${MOST_IN_A_SITE} at most, those with the same code group first.`,
  })
  stations!: ConcernedStationDto[];
}

export class ConcernedDto {
  @AnInstant({ nullable, description: NO_LIST }) listLoadedAt!: Date | null;
  @ANumber() reachKm!: number;
  @AnInteger({ description: 'All the stations that are concerned.' }) total!: number;
  @AnInteger({ description: 'Their sites.' }) sites!: number;
  @AnInteger({ description: "How many of them have the newcomer's code group." })
  withSameCodeGroup!: number;
  @Shaped([ConcernedSiteDto], { description: 'The strongest first.' }) items!: ConcernedSiteDto[];
  @Shaped([RemarkDto]) assumptions!: RemarkDto[];
}

export class CountsWantedDto {
  @Follows(listOf(text({ max: 40 }), { max: MOST_RANKED }), { description: 'Their references.' })
  requests!: string[];
}

export class ConcernedCountsDto {
  @AnInstant({ nullable, description: NO_LIST }) listLoadedAt!: Date | null;
  @ApiProperty({
    type: 'object',
    additionalProperties: { type: 'integer' },
    description: 'By reference. A reference that names no incoming request is left out.',
  })
  counts!: Record<string, number>;
}
