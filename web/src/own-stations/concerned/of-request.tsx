import { Anchor, Button, Group, Stack, Text } from '@mantine/core';
import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { api, call, type Schemas } from '../../api/client';
import { useMe } from '../../api/session';
import { Note } from '../../components/note';
import { Panel } from '../../components/panel';
import { Loaded } from '../../components/states';
import type { SlotProps } from '../../features/slots';
import { codeText } from '../../i18n/problems';
import { MapLegend, MapMarker } from '../../map/layers';
import type { Request } from '../../requests/parts/request';
import classes from '../own-stations.module.css';
import { ConcernedTable, writeDistance, writeField } from './concerned-table';

type Concerned = Schemas['ConcernedDto'];

const SITES_AT_FIRST = 8;
const MORE_SITES = 32;

/** Nothing for a request of one's own side. */
function useConcerned({ id, affected }: Request): UseQueryResult<Concerned> | undefined {
  const isIncoming = useMe().administration === affected;
  const query = useQuery({
    queryKey: ['concerned', id],
    queryFn: () => call(api.GET('/api/v1/requests/{id}/concerned', { params: { path: { id } } })),
    enabled: isIncoming,
  });
  return isIncoming ? query : undefined;
}

function Summary({ concerned }: { concerned: Concerned }): ReactNode {
  const { t } = useTranslation();
  const { listLoadedAt, total, sites, withSameCodeGroup, reachKm } = concerned;
  const none = listLoadedAt ? 'ownStations.concerned.none' : 'ownStations.concerned.noAssignment';
  return (
    <Stack p="md" gap="xs">
      {!listLoadedAt && (
        <Note kind="warning">
          {t('ownStations.concerned.noList')}{' '}
          <Anchor component={Link} to="/own-stations/load" inherit underline="always">
            {t('ownStations.load.first')}
          </Anchor>
        </Note>
      )}
      <Text size="sm">
        {total === 0
          ? t(none, { reachKm })
          : t('ownStations.concerned.some', {
              count: total,
              reachKm,
              sites: t('sites.count', { count: sites }),
            })}{' '}
        {withSameCodeGroup > 0 && (
          <b>{t('ownStations.concerned.withSameCode', { count: withSameCodeGroup })}</b>
        )}
      </Text>
    </Stack>
  );
}

function Report({ concerned }: { concerned: Concerned }): ReactNode {
  const { t } = useTranslation();
  const [wanted, setWanted] = useState(SITES_AT_FIRST);
  const { items, sites, assumptions, reachKm, listLoadedAt } = concerned;
  const shown = items.slice(0, wanted);
  return (
    <>
      <Summary concerned={concerned} />
      {shown.length > 0 && <ConcernedTable sites={shown} />}
      <Stack p="md" gap="xs">
        {shown.length < sites && (
          <Group justify="space-between" gap="xs">
            <Text size="sm">
              {t('ownStations.concerned.strongest', { shown: shown.length, total: sites })}
            </Text>
            {shown.length < items.length && (
              <Button
                variant="default"
                size="xs"
                className="no-print"
                onClick={() => setWanted(wanted + MORE_SITES)}
              >
                {t('common.showMore')}
              </Button>
            )}
          </Group>
        )}
        <Text size="xs" c="dimmed">
          {t('ownStations.concerned.advice', { reachKm })} {assumptions.map(codeText).join(' ')}{' '}
          {listLoadedAt && t('ownStations.concerned.listOf', { on: listLoadedAt })}
        </Text>
      </Stack>
    </>
  );
}

export function ConcernedPanel({ request }: SlotProps['request.main']): ReactNode {
  const { t } = useTranslation();
  const query = useConcerned(request);
  return (
    query && (
      <Panel
        title={t('ownStations.concerned.title')}
        description={t('ownStations.concerned.private')}
        flush
      >
        <Loaded query={query}>{(concerned) => <Report concerned={concerned} />}</Loaded>
      </Panel>
    )
  );
}

export function ConcernedLayer({ request }: SlotProps['request.map']): ReactNode {
  const { t } = useTranslation();
  const concerned = useConcerned(request)?.data;
  if (!concerned?.total) return null;
  const { items, sites, withSameCodeGroup } = concerned;
  const sameCode = `${classes.dot} ${classes.sameCode}`;
  return (
    <>
      {items.map((site) => (
        <MapMarker key={site.id} at={site} pane="shadowPane">
          <span
            className={`${classes.pinned} ${site.stations.some(({ sameCodeGroup }) => sameCodeGroup) ? sameCode : classes.dot}`}
            title={[site.name, writeDistance(site.distanceKm), writeField(site.fieldDbuvm)].join(
              ' · ',
            )}
          />
        </MapMarker>
      ))}
      <MapLegend>
        <li>
          <span className={classes.dot} />
          {items.length < sites
            ? t('ownStations.concerned.strongest', { shown: items.length, total: sites })
            : t('ownStations.concerned.legend')}
        </li>
        {withSameCodeGroup > 0 && (
          <li>
            <span className={sameCode} />
            {t('ownStations.concerned.legendSameCode')}
          </li>
        )}
      </MapLegend>
    </>
  );
}
