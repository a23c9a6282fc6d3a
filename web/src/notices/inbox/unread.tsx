import { VisuallyHidden } from '@mantine/core';
import { useQuery, useQueryClient } from '@tanstack/react-query';
import { type ReactNode, useEffect } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call } from '../../api/client';
import type { SlotProps } from '../../features/slots';
import classes from './inbox.module.css';

const UNREAD = ['inbox', 'unread'];
const POLL_MS = 30_000;
const MAX_SHOWN = 999;

export const GROUPED = { query: { grouped: true } };

/** Keeps calls that the user did not ask for from holding an idle session open. */
const headers = { 'X-Background': '1' };

export function useUnread(): number {
  const { data } = useQuery({
    queryKey: UNREAD,
    queryFn: () => call(api.GET('/api/v1/inbox/unread', { params: GROUPED, headers })),
    refetchInterval: POLL_MS,
  });
  return data?.unread ?? 0;
}

export function UnreadBadge(): ReactNode {
  const { t } = useTranslation();
  const count = useUnread();
  if (count === 0) return null;
  return (
    <span className={classes.count}>
      {count > MAX_SHOWN ? `${MAX_SHOWN}+` : count}
      <VisuallyHidden> {t('notices.inbox.unreadCount', { count })}</VisuallyHidden>
    </span>
  );
}

/** Whoever has a request's page before them has read its notices. It shows nothing. */
export function MarkRequestRead({
  request: { reference },
}: SlotProps['request.alerts']): ReactNode {
  const queryClient = useQueryClient();
  const anyUnread = useUnread() > 0;
  useEffect(() => {
    if (!anyUnread) return;
    call(api.POST('/api/v1/inbox/read', { params: GROUPED, body: { reference }, headers })).then(
      (count) => queryClient.setQueryData(UNREAD, count),
      // They stay unread, which is no reason to trouble the reader.
      () => undefined,
    );
  }, [anyUnread, queryClient, reference]);
  return null;
}
