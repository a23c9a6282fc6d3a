import { type Event, isRemark } from '../../../domain/procedure/events';
import { COUNTRIES, type Country, neighbourOf } from '../../../domain/procedure/parties';
import type { Dossier } from './dossier';

export interface Audience {
  administrations: readonly Country[];
  operatorId: string | null;
  /** What people were told before no longer holds. */
  urgent: boolean;
}

export function audienceOf(event: Event, request: Dossier): Audience {
  return {
    administrations: administrationsToTell(event, request),
    operatorId: (isForOperator(event, request) && request.particulars.operator?.id) || null,
    urgent: isUrgent(event),
  };
}

function administrationsToTell(event: Event, request: Dossier): readonly Country[] {
  const { requester } = request.state;
  switch (event.type) {
    case 'reminder-offered':
    case 'dispatch-undone':
      return [requester];
    case 'dispatched':
      if (!changesStanding(event, request)) return [];
      // The letter that was mailed has told the other side its dates.
      return event.data.means === 'mail' && !request.state.outcome ? [requester] : COUNTRIES;
    case 'reminder-sent':
      return event.data.automatic ? COUNTRIES : [neighbourOf(requester)];
    case 'struck-out':
    case 'rectification-accepted':
      return COUNTRIES;
    default:
      return event.administration ? [neighbourOf(event.administration)] : COUNTRIES;
  }
}

function isForOperator(event: Event, request: Dossier): boolean {
  if (event.type === 'dispatched') return changesStanding(event, request);
  return !isRemark(event) && event.type !== 'reminder-offered';
}

/** Most dispatches are no news. One is if it moves a period, or lifts the hold on a deemed agreement. */
function changesStanding(
  { data, sequence }: Event & { type: 'dispatched' },
  { events, state }: Dossier,
): boolean {
  if (!data.lastDay || state.dispatches.get(data.event.sequence)?.standing?.sequence !== sequence)
    return false;
  if (state.outcome) return state.outcome.status === 'deemed-positive';
  return data.on > events[data.event.sequence - 1]!.effectiveOn || data.means === 'register';
}

function isUrgent(event: Event): boolean {
  if (event.type !== 'struck-out')
    return event.type === 'set-aside' || event.type === 'rectification-accepted';
  return ['responded', 'rectification-accepted', 'confirmed', 'dispatched'].includes(
    event.data.event.type,
  );
}
