import { IntersectionType, OmitType, PickType } from '@nestjs/swagger';
import { PageQuery } from '../../../platform/http/paging';
import {
  AnId,
  AnInstant,
  AnInteger,
  ANumber,
  AText,
  Shaped,
} from '../../../platform/http/properties';
import { IsId, IsText } from '../../../platform/validation/decorators';
import { ImportQueryDto } from '../../exchange/imports/stations/import-query.dto';
import { ImportDto } from '../../exchange/imports/stations/import.dto';
import { ListedStationDto } from '../../stations/listed-station.dto';

const [optional, nullable] = [true, true];

export const MOST_IN_A_SITE = 100;

export class OwnFilters {
  @IsText({ max: 100, min: 0, optional, description: "Part of a station's or an operator's name." })
  q?: string;

  @IsText({ max: 80, optional, description: "A site's `id`." })
  site?: string;
}

export class OwnSitesQuery extends IntersectionType(OwnFilters, PageQuery) {}

export class OwnListDto {
  @AnId() id!: string;
  @AText({ nullable, description: 'Null for an operator.' }) filename!: string | null;
  @AnInstant() loadedAt!: Date;
  @AnInteger({ description: 'For an operator, its own.' }) stations!: number;
  @AnInteger() sites!: number;
}

export class OwnSummaryDto {
  @Shaped(OwnListDto, { nullable, description: 'Null if no station is loaded that you may see.' })
  list!: OwnListDto | null;
}

export class OwnSiteDto {
  @AText() id!: string;
  @AText({ description: "What its stations' names have in common." }) name!: string;
  @AText({ nullable }) operator!: string | null;
  @AnInteger({ description: 'How many of its stations match.' }) total!: number;
  @Shaped([ListedStationDto], { description: `The first ${MOST_IN_A_SITE} of them.` })
  stations!: ListedStationDto[];
}

export class OwnPositionDto extends OmitType(OwnSiteDto, ['stations']) {
  @ANumber() latitude!: number;
  @ANumber() longitude!: number;
}

export class OwnPositionsDto {
  @Shaped([OwnPositionDto]) items!: OwnPositionDto[];
}

export class LoadQueryDto extends PickType(ImportQueryDto, [
  'commit',
  'filename',
  'skip',
  'fill',
  'column',
  'remember',
  'operator',
  'sheet',
  'decimalMark',
  'dateOrder',
]) {
  @IsId({ optional, description: 'The id of the present list. A commit needs it if there is one.' })
  replaces?: string;
}

export class LoadDto extends PickType(ImportDto, [
  'format',
  'sheet',
  'sheets',
  'columns',
  'warnings',
  'counts',
  'committed',
  'rows',
]) {
  @Shaped(OwnListDto, { nullable, description: 'The list that a commit replaces.' })
  replaces!: OwnListDto | null;
}
