import { Anchor, Button } from '@mantine/core';
import { IconKey } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { underBase } from '../../api/base-path';
import { api, call, type Schemas } from '../../api/client';
import { useAction } from '../../api/use-action';
import { ConfirmDialog } from '../../components/confirm-dialog';
import { type Column, DataTable } from '../../components/data-table';
import { Day } from '../../components/day';
import { Panel } from '../../components/panel';
import { EmptyState, Loaded } from '../../components/states';
import { Tag } from '../../components/tag';
import { NewTokenDialog } from './new-token-dialog';

type Token = Schemas['TokenDto'];

function hasExpired({ expiresAt }: Token): boolean {
  return expiresAt !== null && Date.parse(expiresAt) <= Date.now();
}

function RevokeDialog({ token, onClose }: { token: Token; onClose: () => void }): ReactNode {
  const { t } = useTranslation();
  const params = { path: { id: token.id } };
  const revoke = useAction(() => call(api.DELETE('/api/v1/me/tokens/{id}', { params })), onClose);
  return (
    <ConfirmDialog
      danger
      title={t('accounts.tokens.revokeNamed', { name: token.name })}
      consequence={t('accounts.tokens.revokeText')}
      confirmLabel={t('accounts.tokens.revoke')}
      action={revoke}
      onConfirm={() => revoke.mutate()}
      onClose={onClose}
    />
  );
}

export function TokensTab(): ReactNode {
  const { t } = useTranslation();
  const [open, setOpen] = useState<'new' | Token>();
  const close = (): void => setOpen(undefined);
  const tokens = useQuery({
    queryKey: ['tokens'],
    queryFn: async () => (await call(api.GET('/api/v1/me/tokens'))).items,
  });
  const day = (value: string | null): ReactNode =>
    value ? <Day value={value} short /> : t('accounts.never');
  const columns: Column<Token>[] = [
    { label: t('accounts.tokens.purpose'), cell: ({ name }) => name },
    { label: t('accounts.tokens.created'), cell: ({ createdAt }) => day(createdAt) },
    { label: t('accounts.lastUsed'), cell: ({ lastUsedAt }) => day(lastUsedAt) },
    {
      label: t('accounts.tokens.expires'),
      cell: (token) =>
        hasExpired(token) ? <Tag>{t('accounts.tokens.expired')}</Tag> : day(token.expiresAt),
    },
    {
      label: t('accounts.actions'),
      header: null,
      align: 'right',
      cell: (token) => (
        <Button
          variant="default"
          size="xs"
          aria-label={t('accounts.tokens.revokeNamed', { name: token.name })}
          onClick={() => setOpen(token)}
        >
          {t('accounts.tokens.revoke')}
        </Button>
      ),
    },
  ];
  return (
    <Panel
      flush
      title={t('accounts.tokens.title')}
      description={
        <>
          {t('accounts.tokens.text')}{' '}
          <Anchor inherit href={underBase('/docs')}>
            {t('accounts.tokens.docs')}
          </Anchor>
        </>
      }
      actions={<Button onClick={() => setOpen('new')}>{t('accounts.tokens.new')}</Button>}
    >
      <Loaded query={tokens}>
        {(rows) =>
          rows.length === 0 ? (
            <EmptyState icon={IconKey} title={t('accounts.tokens.none')} />
          ) : (
            <DataTable
              caption={t('accounts.tokens.title')}
              columns={columns}
              rows={rows}
              rowKey={({ id }) => id}
            />
          )
        }
      </Loaded>
      {open === 'new' && <NewTokenDialog onClose={close} />}
      {typeof open === 'object' && <RevokeDialog token={open} onClose={close} />}
    </Panel>
  );
}
