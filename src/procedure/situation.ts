import type { Day } from './calendar';
import type { Country } from './parties';
import type { RequestState } from './state';

/** A request as it stood on `day`, and the Administration that wants to act on it. */
export interface Situation {
  state: RequestState;
  by: Country;
  day: Day;
}
