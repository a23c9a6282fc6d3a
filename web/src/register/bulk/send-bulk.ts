import { api, call, type Schemas } from '../../api/client';
import type { ActionHeaders } from '../../api/use-action';
import {
  type ActInput,
  formalitiesOf,
  proposalOf,
  responseOf,
} from '../../requests/acts/act-input';

export const BULK_ACTS = [
  'respond',
  'send-reminder',
  'propose-extension',
  'accept-extension',
  'decline-extension',
] as const;

export interface BulkOrder {
  act: (typeof BULK_ACTS)[number];
  target: { requests: string[] } | { batch: string };
  input: ActInput;
}

export function sendBulk(
  { act, target, input }: BulkOrder,
  headers: ActionHeaders,
): Promise<Schemas['BulkResultsDto']> {
  const plain = { headers, body: { ...target, ...formalitiesOf(input) } };
  switch (act) {
    case 'respond':
      return call(
        api.POST('/api/v1/bulk/response', { headers, body: { ...target, ...responseOf(input) } }),
      );
    case 'send-reminder':
      return call(api.POST('/api/v1/bulk/reminder', plain));
    case 'propose-extension':
      return call(
        api.POST('/api/v1/bulk/extensions', { headers, body: { ...target, ...proposalOf(input) } }),
      );
    case 'accept-extension':
      return call(api.POST('/api/v1/bulk/extensions/accept', plain));
    case 'decline-extension':
      return call(api.POST('/api/v1/bulk/extensions/decline', plain));
  }
}
