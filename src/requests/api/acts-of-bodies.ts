import { randomUUID } from 'node:crypto';
import type { Act } from '../../procedure/acts';
import type { ProposeExtensionDto, RespondDto } from './act-bodies.dto';

export const REMINDER: Act = { name: 'send-reminder', automatic: false };

export function responseOf({ outcome, text }: RespondDto): Act {
  return { name: 'respond', outcome, text: text?.trim() ? text : null };
}

export function proposalOf({ until, days, reason }: ProposeExtensionDto): Act {
  return {
    name: 'propose-extension',
    extensionId: randomUUID(),
    reason,
    to: until ? { until } : { days: days! },
  };
}
