import { Injectable } from '@nestjs/common';
import { COUNTRIES, type Country } from '../../../domain/procedure/parties';
import { Settings } from '../../../platform/settings/settings';
import { readProviders } from '../../../platform/settings/sso-file';
import { Provider } from './provider';

/** The providers that whoever runs the server has set: none, one, or one for each side. */
@Injectable()
export class Providers {
  readonly all: Provider[];

  constructor(settings: Settings) {
    const sides = settings.ssoFile ? readProviders(settings.ssoFile) : {};
    this.all = COUNTRIES.flatMap((side) =>
      sides[side] ? [new Provider(side, sides[side], settings)] : [],
    );
  }

  of(side: Country): Provider | undefined {
    return this.all.find(({ administration }) => administration === side);
  }
}
