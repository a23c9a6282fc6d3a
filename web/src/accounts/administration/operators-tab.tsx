import { Button, Stack } from '@mantine/core';
import { IconAntenna } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call, type Schemas } from '../../api/client';
import { useInstallation, useMe } from '../../api/session';
import { usePages } from '../../api/use-pages';
import { type Column, DataTable } from '../../components/data-table';
import { LoadMore } from '../../components/load-more';
import { Panel } from '../../components/panel';
import { EmptyState, Loaded } from '../../components/states';
import { OperatorDialog } from './operator-dialog';

type Operator = Schemas['OperatorDto'];

function OperatorsPanel({ side }: { side: Schemas['AdministrationDto'] }): ReactNode {
  const { t } = useTranslation();
  const me = useMe();
  const query = { administration: side.code, limit: 200 };
  const operators = usePages(['operator-pages', query], (cursor) =>
    call(api.GET('/api/v1/operators', { params: { query: { ...query, cursor } } })),
  );
  const [open, setOpen] = useState<{ operator?: Operator }>();
  const isOwn = side.code === me.administration;
  const manages = isOwn && me.role === 'admin';
  const title = t('accounts.operators.of', { name: side.name });
  const name: Column<Operator> = { label: t('accounts.name'), cell: (operator) => operator.name };
  const rename: Column<Operator> = {
    label: t('accounts.actions'),
    header: null,
    align: 'right',
    cell: (operator) => (
      <Button
        variant="default"
        size="xs"
        aria-label={t('accounts.operators.renameNamed', { name: operator.name })}
        onClick={() => setOpen({ operator })}
      >
        {t('accounts.operators.rename')}
      </Button>
    ),
  };
  return (
    <Panel
      flush
      title={title}
      description={t(isOwn ? 'accounts.operators.text' : 'accounts.operators.absent')}
      actions={
        (manages || !isOwn) && (
          <Button variant={isOwn ? undefined : 'default'} onClick={() => setOpen({})}>
            {t('accounts.operators.add')}
          </Button>
        )
      }
    >
      <Loaded query={operators}>
        {(rows) =>
          rows.length === 0 ? (
            <EmptyState icon={IconAntenna} title={t('accounts.operators.none')} />
          ) : (
            <DataTable
              caption={title}
              columns={manages ? [name, rename] : [name]}
              rows={rows}
              rowKey={({ id }) => id}
            />
          )
        }
      </Loaded>
      <LoadMore pages={operators} />
      {open && <OperatorDialog side={side.code} {...open} onClose={() => setOpen(undefined)} />}
    </Panel>
  );
}

export function OperatorsTab(): ReactNode {
  const { administration } = useMe();
  const { administrations } = useInstallation();
  const own = administrations.filter(({ code }) => code === administration);
  const absent = administrations.filter((side) => side.byCorrespondence && !own.includes(side));
  return (
    <Stack>
      {[...own, ...absent].map((side) => (
        <OperatorsPanel key={side.code} side={side} />
      ))}
    </Stack>
  );
}
