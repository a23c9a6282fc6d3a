import type { Event } from '../../procedure/events';
import { COUNTRIES, type Country, neighbourOf } from '../../procedure/parties';
import type { Outline } from './outline';
import { operatorMaySee } from './visibility';

export interface Audience {
  administrations: readonly Country[];
  operatorId: string | null;
  /** What people were told before no longer holds. */
  urgent: boolean;
}

export function audienceOf(event: Event, { state, particulars }: Outline): Audience {
  const toOperator = operatorMaySee(event) && event.type !== 'reminder-offered';
  return {
    administrations: administrationsToTell(event, state.requester),
    operatorId: (toOperator && particulars.operator?.id) || null,
    urgent:
      event.type === 'set-aside' ||
      (event.type === 'struck-out' && event.data.event.type === 'responded'),
  };
}

function administrationsToTell(event: Event, requester: Country): readonly Country[] {
  if (event.type === 'reminder-offered') return [requester];
  const sentByTheJob = event.type === 'reminder-sent' && event.data.automatic;
  if (!event.administration || sentByTheJob || event.type === 'struck-out') return COUNTRIES;
  return [neighbourOf(event.administration)];
}
