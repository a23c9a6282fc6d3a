import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call, type Schemas } from '../../api/client';
import { useAdministrationName } from '../../api/session';
import { Note } from '../../components/note';
import { ProblemAlert } from '../../components/problem-alert';
import { isDay } from '../../i18n/days';
import type { Act, ActInput } from './act-input';

/** How this Administration's acts reach the other one. A dialog waits for it before it can be confirmed. */
export function useWay(): UseQueryResult<Schemas['WayDto']> {
  return useQuery({ queryKey: ['way'], queryFn: () => call(api.GET('/api/v1/requests/way')) });
}

/** The acts whose own words say that something is sent. */
const SENDING: string[] = [
  'respond',
  'ask-question',
  'answer-question',
  'send-reminder',
  'propose-extension',
  'propose-rectification',
] satisfies Act[];

/**
 * Whose words, under `acts`, confirm a dialog and report it done. A letter that has come or has
 * already left is only recorded, and so is one that the server has no way to send.
 */
export function deedOf(name: string, input: ActInput, way: Schemas['WayDto'] | undefined): string {
  if (name === 'correct') return name;
  if (input.onBehalfOf || input.occurredOn) return 'record';
  return way?.way === 'none' && SENDING.includes(name) ? 'toPost' : name;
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
