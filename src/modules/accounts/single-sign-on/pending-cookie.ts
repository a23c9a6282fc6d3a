import { Injectable } from '@nestjs/common';
import { SessionCookie } from '../session-cookie';

/**
 * Ties a sign-in at a provider to the browser that began it. It can be `SameSite=Strict`, because
 * the provider sends the browser back to a page, and it is that page which calls the API.
 */
@Injectable()
export class PendingCookie extends SessionCookie {
  protected override readonly name = 'bidasoa-sign-in';
}
