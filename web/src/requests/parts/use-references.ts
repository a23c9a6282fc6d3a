import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { Scope } from '../../features/slots';
import { referencesIn } from './request';

/** Read once, so that a dialog acts on the requests that it counted. */
export function useReferences(scope: Scope): UseQueryResult<string[]> {
  return useQuery({
    queryKey: ['scope', scope],
    queryFn: () => referencesIn(scope),
    staleTime: 'static',
    gcTime: 0,
  });
}
