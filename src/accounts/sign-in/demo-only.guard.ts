import { type CanActivate, Injectable } from '@nestjs/common';
import { notFound } from '../../problems/problem';
import { Settings } from '../../settings/settings';

/** A guard, so that elsewhere the answer is 404 whatever is sent. */
@Injectable()
export class DemoOnlyGuard implements CanActivate {
  constructor(private readonly settings: Settings) {}

  canActivate(): boolean {
    if (!(this.settings.demo && this.settings.sandbox)) throw notFound('route');
    return true;
  }
}
