import { Button, Group } from '@mantine/core';
import { IconShieldCheck } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call, type Schemas } from '../../api/client';
import { usePages } from '../../api/use-pages';
import { type Column, DataTable } from '../../components/data-table';
import { Day } from '../../components/day';
import { LoadMore } from '../../components/load-more';
import { Panel } from '../../components/panel';
import { Loaded } from '../../components/states';
import { Tag } from '../../components/tag';
import { TwoLines } from '../../components/two-lines';
import { SignOutAll } from './sign-out-all';
import { UserDialog } from './user-dialog';
import { UserMenu } from './user-menu';

type User = Schemas['UserDto'];

function Access({ user }: { user: User }): ReactNode {
  const { t } = useTranslation();
  if (!user.active) return <Tag tone="red">{t('accounts.users.deactivated')}</Tag>;
  const isInvited = !user.hasPassword && user.tokens === 0 && !user.lastSignInAt;
  return (
    <Group gap={6}>
      {isInvited ? (
        <Tag tone="yellow">{t('accounts.users.invited')}</Tag>
      ) : (
        <Tag tone="green">{t('accounts.users.active')}</Tag>
      )}
      {user.providerAccount !== null && <Tag>{t('accounts.sso.title')}</Tag>}
      {user.singleSignOnRequired && user.providerAccount === null && !isInvited && (
        <Tag tone="yellow">{t('accounts.sso.notLinked')}</Tag>
      )}
      {user.secondFactor && <Tag icon={IconShieldCheck}>{t('accounts.factor.title')}</Tag>}
      {user.tokens > 0 && <Tag>{t('accounts.users.tokens', { count: user.tokens })}</Tag>}
    </Group>
  );
}

export function UsersTab(): ReactNode {
  const { t } = useTranslation();
  const [inviting, setInviting] = useState(false);
  const users = usePages(['users'], (cursor) =>
    call(api.GET('/api/v1/users', { params: { query: { cursor, limit: 200 } } })),
  );
  const columns: Column<User>[] = [
    {
      label: t('accounts.name'),
      cell: (user) => <TwoLines wraps first={user.name} second={user.email} />,
    },
    {
      label: t('accounts.role'),
      cell: (user) => <TwoLines wraps first={t(`role.${user.role}`)} second={user.operator} />,
    },
    { label: t('accounts.users.access'), cell: (user) => <Access user={user} /> },
    {
      label: t('accounts.users.lastSignIn'),
      cell: ({ lastSignInAt }) =>
        lastSignInAt ? <Day value={lastSignInAt} short /> : t('accounts.never'),
    },
    {
      label: t('accounts.actions'),
      header: null,
      align: 'right',
      cell: (user) => <UserMenu user={user} />,
    },
  ];
  return (
    <Panel
      flush
      title={t('accounts.users.title')}
      description={t('accounts.users.text')}
      actions={
        <Group gap="xs">
          <SignOutAll />
          <Button onClick={() => setInviting(true)}>{t('accounts.users.invite')}</Button>
        </Group>
      }
    >
      <Loaded query={users}>
        {(rows) => (
          <DataTable
            caption={t('accounts.users.title')}
            columns={columns}
            rows={rows}
            rowKey={({ id }) => id}
          />
        )}
      </Loaded>
      <LoadMore pages={users} />
      {inviting && <UserDialog onClose={() => setInviting(false)} />}
    </Panel>
  );
}
