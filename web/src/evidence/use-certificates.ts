import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api, call, type Schemas } from '../api/client';

export type Certificate = Schemas['CertificateDto'];

/** Newest first. The status is in the key because the clock alone can bring a certificate. */
export function useCertificates({
  id,
  status,
}: Schemas['RequestDto']): UseQueryResult<Certificate[]> {
  return useQuery({
    queryKey: ['certificates', id, status],
    queryFn: () =>
      call(api.GET('/api/v1/requests/{id}/certificates', { params: { path: { id } } })),
    select: ({ items }) => [...items].reverse(),
  });
}
