import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call, type Schemas } from '../../api/client';
import { useAdministrationName } from '../../api/session';
import { Note } from '../../components/note';
import { ProblemAlert } from '../../components/problem-alert';
import { isDay } from '../../i18n/days';

/** How this Administration's acts reach the other one. A dialog waits for it before it can be confirmed. */
export function useWay(): UseQueryResult<Schemas['WayDto']> {
  return useQuery({ queryKey: ['way'], queryFn: () => call(api.GET('/api/v1/requests/way')) });
}

/**
 * Goes beside an act that is addressed to the other side, and warns if nothing will carry it there.
 * `occurredOn` is the day that the user gives the act, which declares that its letter left then,
 * whether or not the server could have carried it.
 */
export function PostNote({ occurredOn = '' }: { occurredOn?: string }): ReactNode {
  const { t } = useTranslation();
  const nameOf = useAdministrationName();
  const { data, error } = useWay();
  const declared = isDay(occurredOn) && t('acts.noWay.declared', { day: occurredOn });
  if (data?.way !== 'none')
    return declared ? <Note kind="warning">{declared}</Note> : <ProblemAlert error={error} />;
  return (
    <Note kind="warning" title={t('acts.noWay.title', { name: nameOf(data.to) })}>
      {declared || t('acts.noWay.post')}
    </Note>
  );
}
