import { Anchor } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { api, call } from '../../api/client';
import { Note } from '../../components/note';

/** The first admin's next step. */
export function AloneNote(): ReactNode {
  const { t } = useTranslation();
  const { data } = useQuery({
    queryKey: ['any-colleague'],
    queryFn: () => call(api.GET('/api/v1/users', { params: { query: { limit: 2 } } })),
  });
  if (data?.items.length !== 1) return null;
  return (
    <Note>
      {t('accounts.users.alone')}{' '}
      <Anchor inherit component={Link} to="/settings/users">
        {t('accounts.users.inviteColleagues')}
      </Anchor>
    </Note>
  );
}
