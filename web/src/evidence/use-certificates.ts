import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api, call, type Schemas } from '../api/client';

export type Certificate = Schemas['CertificateDto'];

/** Newest first. The clock alone can bring a certificate or supersede one, so the key has the status and the clearance. */
export function useCertificates({
  id,
  status,
  clearance,
}: Schemas['RequestDto']): UseQueryResult<Certificate[]> {
  return useQuery({
    queryKey: ['certificates', id, status, clearance],
    queryFn: () =>
      call(api.GET('/api/v1/requests/{id}/certificates', { params: { path: { id } } })),
    select: ({ items }) => [...items].reverse(),
  });
}
