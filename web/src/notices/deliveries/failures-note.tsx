import { Anchor } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { api, call } from '../../api/client';
import { Note } from '../../components/note';

/** Mail cannot tell an admin that mail is failing, so the home page does. */
export function FailuresNote(): ReactNode {
  const { t } = useTranslation();
  const { data } = useQuery({
    queryKey: ['any-failure'],
    queryFn: () =>
      call(api.GET('/api/v1/deliveries/failures', { params: { query: { limit: 1 } } })),
  });
  if (!data?.items.length) return null;
  return (
    <Note kind="warning">
      {t('notices.failures.some')}{' '}
      <Anchor inherit component={Link} to="/settings/deliveries">
        {t('notices.failures.see')}
      </Anchor>
    </Note>
  );
}
