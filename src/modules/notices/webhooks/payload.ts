import { annulments } from '../../../domain/procedure/annulments';
import { dayOf, endOf } from '../../../domain/procedure/calendar';
import { dispatchOf } from '../../../domain/procedure/dispatch';
import { neighbourOf } from '../../../domain/procedure/parties';
import { currentDeadline, outcomeOn, statusOn } from '../../../domain/procedure/standing';
import { versionOf } from '../../../domain/procedure/version';
import type { Dossier } from '../../requests/history/dossier';
import type { RecordedEvent } from '../../requests/history/recorded-event';
import { holdViews } from '../../requests/views/request-view';
import type { Notice, RequestNotice } from '../notice';
import { requestPath } from '../wording/tell';

export interface Receiver {
  now: Date;
  publicUrl: string;
}

/** As it stands at the attempt, so that a call which comes late still gives the truth. */
function requestOf({ dossier, around }: RequestNotice, { now, publicUrl }: Receiver): object {
  const { id, particulars, state, events } = dossier;
  const today = dayOf(now);
  const deadline = currentDeadline(state);
  return {
    id,
    reference: particulars.reference,
    url: publicUrl + requestPath(particulars.reference),
    status: statusOn(state, today),
    clearance: around.clearance,
    holds: holdViews(around, 'en'),
    supersededBy: around.supersededBy?.reference ?? null,
    inServiceFrom: state.inServiceFrom,
    inServiceUntil: state.inServiceUntil,
    version: versionOf(events),
    requester: state.requester,
    affected: neighbourOf(state.requester),
    operator: particulars.operator?.name ?? null,
    station: particulars.station,
    deadline: outcomeOn(state, today) ? null : { ...deadline, expiresAt: endOf(deadline.lastDay) },
  };
}

function eventOf(event: RecordedEvent, { events, state }: Dossier): object {
  const { sequence, type, administration, recordedBy, effectiveAt, recordedAt, data } = event;
  return {
    sequence,
    type,
    administration,
    recordedBy,
    effectiveAt,
    recordedAt,
    data,
    dispatch: dispatchOf(state, event),
    attachments: event.attachments,
    inForce: !annulments(events).has(sequence),
  };
}

export function payloadOf(notice: Notice, receiver: Receiver): { type: string; data: object } {
  switch (notice.kind) {
    case 'event': {
      const { event, dossier } = notice;
      const data = {
        request: requestOf(notice, receiver),
        event: eventOf(event, dossier),
      };
      return { type: `request.${event.type}`, data };
    }
    case 'warning': {
      const data = { request: requestOf(notice, receiver), warning: notice.data };
      return { type: 'request.warning', data };
    }
    case 'hold': {
      const data = { request: requestOf(notice, receiver), hold: { code: notice.data.code } };
      return { type: 'request.hold', data };
    }
    case 'test':
      return { type: 'webhook.test', data: {} };
    default:
      return { type: notice.kind.replace('-', '.'), data: notice.data ?? {} };
  }
}
