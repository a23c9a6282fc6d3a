import { Stack, Text } from '@mantine/core';
import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { TFunction } from 'i18next';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Note } from '../../components/note';
import { RequestBadge } from '../parts/clearance';
import type { Request } from '../parts/request';
import { isDecided, trialOf } from './act-input';
import { type Order, sendAct } from './send-act';
import type { Shown } from './shown-request';

/** How the request would stand after an act. The server works it out, so no rule is copied here. */
export function usePreview(
  order: Order | undefined,
  { watch }: Shown,
  isSent: boolean,
): UseQueryResult<Request> {
  const trial = order && { ...order, ...trialOf(order) };
  return useQuery({
    queryKey: ['preview', trial],
    queryFn: () => watch(sendAct(trial!, { dryRun: true })),
    enabled: !isSent && trial !== undefined && isDecided(trial),
    gcTime: 0,
  });
}

/** The server tells of an outcome in the past tense, which is untrue of one that the act would bring. */
function forecastOf(request: Request, after: Request, t: TFunction): string {
  const { outcome, status, clearance } = after;
  const isNew = outcome && (outcome.at !== request.outcome?.at || status !== request.status);
  if (!isNew || status === 'deemed-positive' || clearance === 'held') return after.explanation.next;
  return t(`acts.willClose.${clearance}`, { day: outcome.on });
}

function isReminded({ deadlines }: Request): boolean {
  return deadlines.some(({ period }) => period === 'reminder');
}

/** What a change does to a request, as the server foresees it. */
export function Consequence({
  request,
  after,
  grave,
  children,
}: {
  request: Request;
  after: Request | undefined;
  grave?: boolean;
  children: ReactNode;
}): ReactNode {
  const { t } = useTranslation();
  const isReversed =
    request.status === 'deemed-positive' && after && after.outcome?.at !== request.outcome?.at;
  return (
    <Stack gap="xs" aria-live="polite">
      {isReversed && (
        <Note kind="danger" title={t('acts.setsAside.title')}>
          {t('acts.setsAside.text', { day: request.outcome?.on })}{' '}
          {after.status === 'deemed-positive' && `${t('acts.setsAside.replaced')} `}
          {request.inServiceFrom && !after.inServiceFrom && (
            <b>{t('acts.setsAside.inService', { day: request.inServiceFrom })}</b>
          )}
        </Note>
      )}
      {after && isReminded(request) && !isReminded(after) && (
        <Note kind="warning">{t('acts.setsAside.reminder')}</Note>
      )}
      <Note kind={grave ? 'warning' : 'info'}>
        {children}
        {after && (
          <>
            <Text size="sm" fw={600} mt="xs">
              {t('acts.afterwards')} <RequestBadge request={after} />
            </Text>
            <Text size="sm" mt={4}>
              {forecastOf(request, after, t)}
            </Text>
          </>
        )}
      </Note>
    </Stack>
  );
}
