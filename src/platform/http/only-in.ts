import { type CanActivate, Injectable, UseGuards } from '@nestjs/common';
import { notFound } from '../problems/problem';
import { Settings } from '../settings/settings';

/** Routes that exist only there. A guard, so that elsewhere the answer is 404 whatever is sent. */
export function OnlyIn(place: 'sandbox' | 'demo'): ClassDecorator {
  @Injectable()
  class OnlyInGuard implements CanActivate {
    constructor(private readonly settings: Settings) {}

    canActivate(): boolean {
      if (!this.settings[place]) throw notFound('route');
      return true;
    }
  }
  return UseGuards(OnlyInGuard);
}
