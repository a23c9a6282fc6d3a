import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api, call, type Schemas } from '../../api/client';
import { queryClient } from '../../api/query-client';
import { type Pages, usePages } from '../../api/use-pages';
import type { Filters, Scope } from '../../features/slots';

export type Request = Schemas['RequestDto'];
export type ActName = Request['actions'][number];
export type { Filters };

export function requestAddress({ reference }: { reference: string }): string {
  return `/requests/${reference}`;
}

export const OPEN_STATUSES: Request['status'][] = ['awaiting-response', 'overdue', 'reminded'];

export function readRequest(id: string): Promise<Request> {
  return call(api.GET('/api/v1/requests/{id}', { params: { path: { id } } }));
}

/** `id` may be the reference. Nothing is read while it is null. */
export function useRequest(id: string | null): UseQueryResult<Request> {
  return useQuery({
    queryKey: ['requests', id],
    queryFn: () => readRequest(id!),
    enabled: id !== null,
    // A copy from an earlier visit could show a clearance that is gone, or open a dialog on it.
    gcTime: 0,
  });
}

/** Shows an act's answer at once, so that the next dialog does not open on the version before it. */
export function showRequest(request: Request): void {
  for (const id of [request.id, request.reference])
    queryClient.setQueriesData({ queryKey: ['requests', id], exact: true }, request);
}

export function readRequests(query: Filters): Promise<Schemas['RequestPageDto']> {
  return call(api.GET('/api/v1/requests', { params: { query } }));
}

export async function referencesIn(scope: Scope): Promise<string[]> {
  if (Array.isArray(scope)) return scope;
  return (await call(api.GET('/api/v1/requests/references', { params: { query: scope } }))).items;
}

export function readSites(query: Filters): Promise<Schemas['SitePageDto']> {
  return call(api.GET('/api/v1/sites', { params: { query } }));
}

export function useRequests(filters: Filters): Pages<Request> {
  return usePages(['requests', filters], (cursor) => readRequests({ ...filters, cursor }));
}

export function useCounts({ sort, ...query }: Filters): UseQueryResult<Schemas['CountsDto']> {
  return useQuery({
    queryKey: ['requests', 'counts', query],
    queryFn: () => call(api.GET('/api/v1/requests/counts', { params: { query } })),
    placeholderData: keepPreviousData,
  });
}

/** The warnings that an earlier outcome, on which someone may have relied, no longer holds. */
export function reversalsOf(request: Request): Request['warnings'] {
  return request.warnings.filter(
    ({ code }) => code === 'deemed-agreement-set-aside' || code === 'consent-struck-out',
  );
}
