import { useQuery } from '@tanstack/react-query';
import type { Country } from '../../../src/domain/procedure/parties';
import { api, call } from './client';

/** The names of a side's operators, as far as this user may list them. */
export function useOperators(administration: Country): string[] {
  const query = { administration, limit: 200 };
  const { data } = useQuery({
    queryKey: ['operators', query],
    queryFn: () => call(api.GET('/api/v1/operators', { params: { query } })),
  });
  return data?.items.map(({ name }) => name) ?? [];
}
