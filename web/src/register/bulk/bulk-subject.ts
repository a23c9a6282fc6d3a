import type { Country } from '../../../../src/procedure/parties';
import type { ActName, Request } from '../../requests/parts/request';

/** The chosen requests, or a whole batch and the first of its requests. */
export interface BulkSubject {
  requests: Request[];
  /** `deemed` counts its requests that are deemed positive. */
  batch?: { id: string; size: number; deemed: number };
}

/** Whether this user may do an act on a request, in its own name or else in that of the `absent` side. */
export function allows(
  request: Request,
  act: ActName,
  { absent, onBehalf }: { absent: Country | undefined; onBehalf: boolean },
): boolean {
  // A letter received in time may still be recorded, which the acts open today do not show.
  if (absent && act === 'respond' && request.status === 'deemed-positive')
    return onBehalf === (request.affected === absent);
  return (onBehalf ? request.actionsOnBehalf : request.actions).includes(act);
}
