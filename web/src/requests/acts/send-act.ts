import { api, call } from '../../api/client';
import type { ActionHeaders } from '../../api/use-action';
import type { ActName, Request } from '../parts/request';
import { type ActInput, formalitiesOf, proposalOf, responseOf } from './act-input';

export interface Order {
  act: ActName;
  /** The request, and the question or the proposal if the act answers one. */
  path: { id: string; questionId: string; extensionId: string };
  input: ActInput;
}

/** Performs an act, or with `dryRun` only learns how the request would then stand. */
export function sendAct(
  { act, path, input }: Order,
  { headers, dryRun }: { headers?: ActionHeaders; dryRun?: true },
): Promise<Request> {
  const formalities = formalitiesOf(input);
  const plain = { params: { path, query: { dryRun } }, headers, body: formalities };
  const withText = { ...plain, body: { ...formalities, text: input.text } };
  switch (act) {
    case 'respond':
      return call(
        api.POST('/api/v1/requests/{id}/response', { ...plain, body: responseOf(input) }),
      );
    case 'ask-question':
      return call(api.POST('/api/v1/requests/{id}/questions', withText));
    case 'answer-question':
      return call(api.POST('/api/v1/requests/{id}/questions/{questionId}/answer', withText));
    case 'send-reminder':
      return call(api.POST('/api/v1/requests/{id}/reminder', plain));
    case 'propose-extension':
      return call(
        api.POST('/api/v1/requests/{id}/extensions', { ...plain, body: proposalOf(input) }),
      );
    case 'accept-extension':
      return call(api.POST('/api/v1/requests/{id}/extensions/{extensionId}/accept', plain));
    case 'decline-extension':
      return call(api.POST('/api/v1/requests/{id}/extensions/{extensionId}/decline', plain));
    case 'retract-extension':
      return call(api.POST('/api/v1/requests/{id}/extensions/{extensionId}/retract', plain));
    case 'withdraw': {
      const body = { ...formalities, reason: input.text };
      return call(api.POST('/api/v1/requests/{id}/withdrawal', { ...plain, body }));
    }
    case 'record-service-entry': {
      const body = { ...formalities, date: input.day };
      return call(api.POST('/api/v1/requests/{id}/service-entry', { ...plain, body }));
    }
    case 'comment':
      return call(api.POST('/api/v1/requests/{id}/comments', withText));
  }
}
