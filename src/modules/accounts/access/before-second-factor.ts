import { SetMetadata } from '@nestjs/common';

export const BEFORE_SECOND_FACTOR = 'before-second-factor';

/** Opens a route to a user who has yet to set up the second factor that their side requires. */
export function BeforeSecondFactor(): MethodDecorator {
  return SetMetadata(BEFORE_SECOND_FACTOR, true);
}
