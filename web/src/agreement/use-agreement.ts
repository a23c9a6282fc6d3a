import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api, call, type Schemas } from '../api/client';

export type Agreement = Schemas['AgreementDto'];

export function useAgreement(): UseQueryResult<Agreement> {
  return useQuery({ queryKey: ['agreement'], queryFn: () => call(api.GET('/api/v1/agreement')) });
}
