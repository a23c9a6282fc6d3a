import { SegmentedControl } from '@mantine/core';
import { IconTerminal2 } from '@tabler/icons-react';
import type { TFunction } from 'i18next';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call, type Schemas } from '../../api/client';
import { usePages } from '../../api/use-pages';
import { type Column, DataTable } from '../../components/data-table';
import { Day } from '../../components/day';
import { LoadMore } from '../../components/load-more';
import { Panel } from '../../components/panel';
import { EmptyState, Loaded } from '../../components/states';
import { Tag } from '../../components/tag';
import { TwoLines } from '../../components/two-lines';

type Entry = Schemas['AccountLogEntryDto'];

const KINDS = ['all', 'changes', 'sign-ins'] as const;

function writeDetail(t: TFunction, field: string, value: unknown): string {
  if (['method', 'cause', 'purpose'].includes(field)) return t(`accounts.log.${field}.${value}`);
  if (field === 'role') return t(`role.${value}`);
  const written = typeof value === 'boolean' ? t(value ? 'common.yes' : 'common.no') : value;
  return t(`accounts.log.fields.${field}`, { value: written ?? '–' });
}

export function LogTab(): ReactNode {
  const { t } = useTranslation();
  const [shown, setShown] = useState<(typeof KINDS)[number]>('all');
  const kind = shown === 'all' ? undefined : shown;
  const entries = usePages(['account-log', shown], (cursor) =>
    call(api.GET('/api/v1/account-log', { params: { query: { kind, cursor } } })),
  );
  const columns: Column<Entry>[] = [
    { label: t('accounts.log.when'), width: 170, cell: ({ at }) => <Day value={at} short time /> },
    {
      label: t('accounts.log.what'),
      cell: ({ type, details }) => (
        <TwoLines
          wraps
          first={t(`accounts.log.types.${type}`)}
          second={Object.entries(details)
            .map(([field, value]) => writeDetail(t, field, value))
            .join(' · ')}
        />
      ),
    },
    { label: t('accounts.log.subject'), cell: ({ subject }) => subject },
    {
      label: t('accounts.log.by'),
      cell: ({ fromCommandLine, actor, address }) =>
        fromCommandLine ? (
          <Tag tone="yellow" icon={IconTerminal2}>
            {t('accounts.log.commandLine')}
          </Tag>
        ) : (
          <TwoLines
            wraps
            first={actor ?? (address ? null : t('accounts.log.server'))}
            second={address}
          />
        ),
    },
  ];
  return (
    <Panel
      flush
      title={t('accounts.log.title')}
      description={t('accounts.log.text')}
      actions={
        <SegmentedControl
          aria-label={t('accounts.log.show')}
          data={KINDS.map((value) => ({ value, label: t(`accounts.log.kinds.${value}`) }))}
          value={shown}
          onChange={setShown}
        />
      }
    >
      <Loaded query={entries}>
        {(rows) =>
          rows.length === 0 ? (
            <EmptyState title={t('accounts.log.none')} />
          ) : (
            <DataTable
              caption={t('accounts.log.title')}
              columns={columns}
              rows={rows}
              rowKey={({ id }) => id}
            />
          )
        }
      </Loaded>
      <LoadMore pages={entries} />
    </Panel>
  );
}
