// TRANSITIONAL: `UsersService.add` and user.entity.ts take the place of this file.
import { normaliseEmail } from './user.entity';

export { normaliseEmail } from './user.entity';
