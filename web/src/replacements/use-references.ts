import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { Scope } from '../features/slots';
import { readAllRequests } from '../requests/parts/request';

/** Read once, so that a dialog acts on the requests that it counted. */
export function useReferences(scope: Scope): UseQueryResult<string[]> {
  return useQuery({
    queryKey: ['scope', scope],
    queryFn: async () =>
      Array.isArray(scope)
        ? scope
        : (await readAllRequests(scope)).map(({ reference }) => reference),
    staleTime: 'static',
    gcTime: 0,
  });
}
