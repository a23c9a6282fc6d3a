import { Button } from '@mantine/core';
import { IconBuildingBroadcastTower } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { api, call } from '../../api/client';
import { useIsStaff } from '../../api/session';
import { useAction } from '../../api/use-action';
import { ConfirmDialog } from '../../components/confirm-dialog';
import { PageHeader } from '../../components/page-header';
import { EmptyState, Loaded } from '../../components/states';
import { SitesPanel } from './sites-panel';
import { type OwnList, useOwnList } from './use-list';

function ClearDialog({ list, onClose }: { list: OwnList; onClose: () => void }): ReactNode {
  const { t } = useTranslation();
  const clear = useAction(
    (id: string) =>
      call(api.DELETE('/api/v1/own-stations/lists/{id}', { params: { path: { id } } })),
    onClose,
  );
  return (
    <ConfirmDialog
      title={t('ownStations.clear.button')}
      consequence={t('ownStations.clear.consequence', { count: list.stations })}
      confirmLabel={t('ownStations.clear.button')}
      danger
      action={clear}
      onConfirm={() => clear.mutate(list.id)}
      onClose={onClose}
    />
  );
}

export function ListPage(): ReactNode {
  const { t } = useTranslation();
  const isStaff = useIsStaff();
  const summary = useOwnList();
  const [isClearing, setClearing] = useState(false);
  const list = summary.data?.list;
  const reader = isStaff ? 'staff' : 'operator';
  return (
    <>
      <PageHeader
        title={t('ownStations.title')}
        description={t(`ownStations.description.${reader}`)}
      >
        {isStaff && list && (
          <Button variant="default" onClick={() => setClearing(true)}>
            {t('ownStations.clear.button')}
          </Button>
        )}
        {isStaff && summary.data && (
          <Button component={Link} to="/own-stations/load">
            {t(list ? 'ownStations.load.replace' : 'ownStations.load.first')}
          </Button>
        )}
      </PageHeader>
      <Loaded query={summary}>
        {() =>
          list ? (
            <SitesPanel list={list} />
          ) : (
            <EmptyState icon={IconBuildingBroadcastTower} title={t('ownStations.empty.title')}>
              {t(`ownStations.empty.${reader}`)}
            </EmptyState>
          )
        }
      </Loaded>
      {isClearing && list && <ClearDialog list={list} onClose={() => setClearing(false)} />}
    </>
  );
}
