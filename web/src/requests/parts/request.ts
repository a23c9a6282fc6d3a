import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api, call, type Schemas } from '../../api/client';
import { queryClient } from '../../api/query-client';
import type { paths } from '../../api/schema';
import { type Pages, usePages } from '../../api/use-pages';

export type Request = Schemas['RequestDto'];
export type ActName = Request['actions'][number];
export type Filters = NonNullable<paths['/api/v1/requests']['get']['parameters']['query']>;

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

export async function readAllRequests(filters: Filters): Promise<Request[]> {
  const { items, nextCursor: cursor } = await readRequests({ ...filters, limit: 200 });
  return cursor ? [...items, ...(await readAllRequests({ ...filters, cursor }))] : items;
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
