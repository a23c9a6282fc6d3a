import { PageQuery } from '../../../platform/http/paging';
import { AText, AnId, OneOf, Shaped } from '../../../platform/http/properties';
import { COUNTRIES, type Country } from '../../../domain/procedure/parties';
import { IsListOf, IsOneOf, IsText } from '../../../platform/validation/decorators';
import { text } from '../../../platform/validation/text-rule';

export class OperatorDto {
  @AnId()
  id!: string;

  @AText()
  name!: string;

  @OneOf(COUNTRIES)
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

export class NewOperatorsDto {
  @IsListOf(text({ max: 100 }), { min: 1, max: 100 })
  names!: string[];

  @IsOneOf(COUNTRIES, { optional: true, description: 'A side that takes part by correspondence.' })
  onBehalfOf?: Country;
}

export class AddedOperatorsDto {
  @Shaped([OperatorDto], { description: 'Those that were new.' })
  added!: OperatorDto[];
}
