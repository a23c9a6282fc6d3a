import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api, call, type Schemas } from '../../api/client';

export type OwnList = Schemas['OwnListDto'];

export function useOwnList(): UseQueryResult<Schemas['OwnSummaryDto']> {
  return useQuery({
    queryKey: ['own-stations'],
    queryFn: () => call(api.GET('/api/v1/own-stations')),
  });
}
