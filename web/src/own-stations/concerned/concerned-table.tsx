import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import type { Schemas } from '../../api/client';
import { Tag } from '../../components/tag';
import { TwoLines } from '../../components/two-lines';
import { characteristicText } from '../../i18n/characteristics';
import { writeNumber } from '../../i18n/numbers';
import { requestAddress } from '../../requests/parts/request';
import { SiteTable } from '../../sites/site-table';

type Site = Schemas['ConcernedSiteDto'];
type Row = Schemas['ConcernedStationDto'] & { key: string; site: Site };

export function writeField(dbuvm: number): string {
  return writeNumber(dbuvm, 'dB(µV/m)', 1);
}

export function writeDistance(km: number): string {
  return writeNumber(km, 'km', 1);
}

function Name({ row: { station, reference, overlap, site } }: { row: Row }): ReactNode {
  const { t } = useTranslation();
  const about = (
    <>
      {site.operator}
      {site.operator && reference && ' · '}
      {reference && (
        <Anchor component={Link} to={requestAddress({ reference })} inherit underline="always">
          {reference}
        </Anchor>
      )}
    </>
  );
  return (
    <>
      <TwoLines wraps first={station.name} second={about} />
      {overlap === 'uplink' && <Tag tone="orange">{t('ownStations.concerned.uplink')}</Tag>}
    </>
  );
}

function Path({ site: { fieldDbuvm, distanceKm, seaKm } }: { site: Site }): ReactNode {
  const { t } = useTranslation();
  const [distance, sea] = [writeDistance(distanceKm), writeDistance(seaKm)];
  const second = seaKm < 0.1 ? distance : t('ownStations.concerned.overSea', { distance, sea });
  return <TwoLines first={writeField(fieldDbuvm)} second={second} />;
}

/** A site shows the worst of its stations. */
function CodeGroup({ rows }: { rows: Row[] }): ReactNode {
  const { t } = useTranslation();
  const verdicts = rows.map(({ sameCodeGroup }) => sameCodeGroup);
  if (verdicts.includes(true)) return <Tag tone="red">{t('ownStations.concerned.code.same')}</Tag>;
  return t(`ownStations.concerned.code.${verdicts.includes(null) ? 'unknown' : 'other'}`);
}

export function ConcernedTable({ sites }: { sites: Site[] }): ReactNode {
  const { t } = useTranslation();
  const summary = (rows: Row[]): string => {
    const { total, operator } = rows[0]!.site;
    const assigned = rows.filter(({ reference }) => reference).length;
    return [
      t('ownStations.count', { count: total }),
      assigned > 0 && t('ownStations.concerned.assignments', { count: assigned }),
      operator,
    ]
      .filter(Boolean)
      .join(' · ');
  };
  return (
    <SiteTable<Row>
      caption={t('ownStations.concerned.table')}
      sites={sites.map((site) => ({
        ...site,
        rows: site.stations.map((one, index) => ({ ...one, site, key: `${site.id} ${index}` })),
      }))}
      name={{ label: t('requests.station'), cell: (row) => <Name row={row} />, summary }}
      columns={[
        {
          label: t('ownStations.concerned.field'),
          align: 'right',
          cell: ({ site }) => site.total === 1 && <Path site={site} />,
          summary: ([row]) => <Path site={row!.site} />,
        },
        {
          label: characteristicText('codeGroup'),
          cell: (row) => <CodeGroup rows={[row]} />,
          summary: (rows) => <CodeGroup rows={rows} />,
        },
      ]}
      stationOf={({ station }) => station}
      rowKey={({ key }) => key}
    />
  );
}
