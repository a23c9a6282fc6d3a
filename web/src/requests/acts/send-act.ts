import { api, call } from '../../api/client';
import type { ActionHeaders } from '../../api/use-action';
import type { Request } from '../parts/request';
import type { Entry } from './act-input';
import { ACT_ROUTES, bodyOf } from './act-routes';

export interface Order extends Entry {
  /** The request, and the question, the proposal or the event that the act is about. */
  path: Record<'id' | 'questionId' | 'extensionId' | 'rectificationId' | 'sequence', string>;
  /** The version of the request that the dialog shows. */
  ifVersion: number;
}

/** Performs an act, or with `dryRun` only learns how the request would then stand. */
export function sendAct(
  order: Order,
  { headers, dryRun }: { headers?: ActionHeaders; dryRun?: true },
): Promise<Request> {
  const { path, ifVersion } = order;
  const route = order.isCorrection ? 'events/{sequence}/correction' : ACT_ROUTES[order.act].path;
  return call(
    api.POST(`/api/v1/requests/{id}/${route}`, {
      params: { path, query: { dryRun } },
      headers,
      body: { ...bodyOf(order), ifVersion },
    }),
  );
}
