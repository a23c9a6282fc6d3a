import { Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call, type Schemas } from '../api/client';
import { groupsOf } from '../components/groups';
import type { Request } from '../requests/parts/request';

export type Triage = NonNullable<Request['triage']>;

export const TRIAGES: Triage[] = ['harmless', 'to-study'];

/** The staff of the user's Administration. */
export function useHandlers(): Schemas['HandlerDto'][] {
  const { data } = useQuery({
    queryKey: ['handlers'],
    queryFn: () => call(api.GET('/api/v1/handlers')),
  });
  return data?.items ?? [];
}

/** Who handles `total` requests, with each one's share unless it is the whole. */
export function Shares({
  shares,
  total,
}: {
  shares: { name: string; requests: number }[];
  total: number;
}): ReactNode {
  return shares.map(({ name, requests }, index) => (
    <Text key={index} size="xs" className="user-text">
      {requests < total ? `${name} (${requests})` : name}
    </Text>
  ));
}

export function Handlers({ requests }: { requests: Request[] }): ReactNode {
  const shares = groupsOf(
    requests.flatMap(({ handler }) => handler ?? []),
    ({ id }) => id,
  ).map(([, same]) => ({ name: same[0]!.name, requests: same.length }));
  return <Shares shares={shares} total={requests.length} />;
}

/** Says where an officer has sorted requests otherwise than their margin would. */
export function TriageMarks({ requests }: { requests: Request[] }): ReactNode {
  const { t } = useTranslation();
  const marked = requests.filter(
    ({ triage, marginDb }) =>
      triage && (triage === 'harmless') !== (marginDb !== null && marginDb >= 0),
  );
  return groupsOf(marked, ({ triage }) => triage!).map(([triage, { length }]) => (
    <Text key={triage} size="xs" c="dimmed">
      {t(`team.marked.${triage}`)}
      {length < requests.length && ` (${length})`}
    </Text>
  ));
}
