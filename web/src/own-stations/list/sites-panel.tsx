import { Button } from '@mantine/core';
import { IconSearchOff } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useSearchParams } from 'react-router';
import { api, call, type Schemas } from '../../api/client';
import { usePages } from '../../api/use-pages';
import { LoadMore } from '../../components/load-more';
import { Panel } from '../../components/panel';
import { EmptyState, Loaded } from '../../components/states';
import { TwoLines } from '../../components/two-lines';
import { characteristicText } from '../../i18n/characteristics';
import { writeNumber } from '../../i18n/numbers';
import { SearchField } from '../../register/search-field';
import type { Site } from '../../sites/site';
import { SiteTable } from '../../sites/site-table';
import { ListMap } from './list-map';
import type { OwnList } from './use-list';

interface Row {
  key: string;
  operator: string | null;
  station: Schemas['ListedStationDto'];
}

function asSite({ stations, operator, ...site }: Schemas['OwnSiteDto']): Site<Row> {
  const rows = stations.map((station, index) => ({
    key: `${site.id} ${index}`,
    operator,
    station,
  }));
  return { ...site, rows };
}

function positionOf({ station }: Row): string {
  return `${writeNumber(station.latitude, '°')} · ${writeNumber(station.longitude, '°')}`;
}

function Sites({ sites }: { sites: Site<Row>[] }): ReactNode {
  const { t } = useTranslation();
  if (sites.length === 0)
    return <EmptyState icon={IconSearchOff} title={t('ownStations.noMatch')} />;
  return (
    <SiteTable
      caption={t('ownStations.title')}
      sites={sites}
      name={{
        label: t('requests.station'),
        cell: ({ station, operator }) => <TwoLines wraps first={station.name} second={operator} />,
        summary: (rows) =>
          [t('ownStations.count', { count: rows.length }), rows[0]!.operator]
            .filter(Boolean)
            .join(' · '),
      }}
      columns={[
        {
          label: t('imports.rows.position'),
          cell: positionOf,
          summary: ([row]) => positionOf(row!),
        },
        { label: characteristicText('codeGroup'), cell: ({ station }) => station.codeGroup },
      ]}
      stationOf={({ station }) => station}
      rowKey={({ key }) => key}
    />
  );
}

export function SitesPanel({ list }: { list: OwnList }): ReactNode {
  const { t } = useTranslation();
  const [search, setSearch] = useSearchParams();
  const [q, site] = [search.get('q') || undefined, search.get('site') || undefined];
  const pages = usePages(['own-stations', 'sites', q, site], (cursor) =>
    call(api.GET('/api/v1/own-stations/sites', { params: { query: { q, site, cursor } } })),
  );
  const narrow = (filters: Record<string, string>): void => setSearch(filters, { replace: true });
  const about = [
    t('sites.count', { count: list.sites }),
    t('ownStations.loadedOn', { on: list.loadedAt }),
    list.filename,
  ];
  return (
    <Panel
      title={t('ownStations.count', { count: list.stations })}
      description={<span className="user-text">{about.filter(Boolean).join(' · ')}</span>}
      actions={
        <>
          {site && (
            <Button variant="default" onClick={() => narrow(q ? { q } : {})}>
              {t('ownStations.allSites')}
            </Button>
          )}
          <SearchField
            isBare
            hint={t('ownStations.searchHint')}
            value={q ?? ''}
            onSearch={(text) => narrow(text ? { q: text } : {})}
          />
        </>
      }
      flush
    >
      <ListMap q={q} onSite={(id) => narrow({ ...(q && { q }), site: id })} />
      <Loaded query={pages}>{(sites) => <Sites sites={sites.map(asSite)} />}</Loaded>
      <LoadMore pages={pages} />
    </Panel>
  );
}
