import { ApiProperty } from '@nestjs/swagger';
import { PageQuery } from '../../http/paging';
import { COUNTRIES, type Country } from '../../procedure/parties';
import { IsOneOf, IsText } from '../../validation/decorators';

export class OperatorDto {
  @ApiProperty({ type: String, format: 'uuid' })
  id!: string;

  @ApiProperty({ type: String })
  name!: string;

  @ApiProperty({ type: String, enum: COUNTRIES })
  administration!: Country;
}

export class OperatorQuery extends PageQuery {
  @IsOneOf(COUNTRIES, {
    optional: true,
    description: 'Yours by default. The other side lists none unless it is by correspondence.',
  })
  administration?: Country;
}

export class OperatorNameDto {
  @IsText({ max: 100, description: 'Compared without regard to case or accents.' })
  name!: string;
}

export class NewOperatorDto extends OperatorNameDto {
  @IsOneOf(COUNTRIES, { optional: true, description: 'A side that takes part by correspondence.' })
  onBehalfOf?: Country;
}
