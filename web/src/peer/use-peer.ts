import { useQuery } from '@tanstack/react-query';
import { api, call, type Schemas } from '../api/client';
import { useAbsentSide } from '../api/session';

/** The other side's own installation, if it has one. */
export function usePeer(): Schemas['PeerDto'] | undefined {
  const { data } = useQuery({
    queryKey: ['peer'],
    queryFn: () => call(api.GET('/api/v1/peer')),
    enabled: useAbsentSide() !== undefined,
  });
  return data?.peer ?? undefined;
}
