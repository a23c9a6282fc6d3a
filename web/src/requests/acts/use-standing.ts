import { useQuery } from '@tanstack/react-query';
import { api, call, type Schemas } from '../../api/client';
import { isDay } from '../../i18n/days';
import type { Request } from '../parts/request';
import type { ActInput } from './act-input';

export type Standing = Pick<
  Schemas['RequestOnDayDto'],
  'deadline' | 'extensions' | 'questions' | 'rectifications' | 'actions'
>;

/** The request as it stood on the day of an act, and what that side could then do. */
export function useStanding(
  request: Request,
  { onBehalfOf, occurredOn }: ActInput,
): { data: Standing | undefined; error: unknown } {
  const params = { path: { id: request.id }, query: { onBehalfOf, occurredOn } };
  const query = useQuery({
    queryKey: ['standing', params, request.version],
    queryFn: () => call(api.GET('/api/v1/requests/{id}/actions', { params })),
    enabled: isDay(occurredOn),
  });
  if (occurredOn) return query;
  return { data: onBehalfOf ? undefined : request, error: null };
}
