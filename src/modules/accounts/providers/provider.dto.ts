import { COUNTRIES, type Country } from '../../../domain/procedure/parties';
import { AFlag, AText, OneOf } from '../../../platform/http/properties';

export class ProviderDto {
  @OneOf(COUNTRIES)
  administration!: Country;

  @AText()
  name!: string;

  @AFlag({ description: 'Whether it can attest a second factor.' })
  secondFactor!: boolean;
}
