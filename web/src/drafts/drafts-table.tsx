import { Anchor, Checkbox, Group, Text } from '@mantine/core';
import { type ReactNode, useMemo, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { useIsStaff } from '../api/session';
import { Day } from '../components/day';
import { writeNumber } from '../i18n/numbers';
import { codeText } from '../i18n/problems';
import { RequestBadge } from '../requests/parts/clearance';
import { type SiteColumn, SiteTable } from '../sites/site-table';
import { Tally } from '../sites/tally';
import { DraftStatus } from './draft-status';
import { type Draft, sitesOf } from './queries';
import { selectionOf, StepButtons } from './step-buttons';
import { MOST_DRAFTS } from './use-drafts';

/** One warning of each kind. */
function Warnings({ drafts }: { drafts: Draft[] }): ReactNode {
  const all = drafts.flatMap(({ warnings }) => warnings);
  return [...new Map(all.map((warning) => [warning.code, warning]))].map(([code, warning]) => (
    <Text key={code} size="xs" c="yellow.9">
      {codeText(warning)}
    </Text>
  ));
}

function StationCell({ draft }: { draft: Draft }): ReactNode {
  return (
    <>
      <Anchor component={Link} to={`/drafts/${draft.id}`} inherit className="user-text">
        {draft.station.name}
      </Anchor>
      <Warnings drafts={[draft]} />
    </>
  );
}

function StatusCell({ draft: { status, request, returnReason } }: { draft: Draft }): ReactNode {
  if (request) {
    return (
      <Group gap="4px 8px">
        <RequestBadge request={request} />
        <Anchor component={Link} to={`/requests/${request.reference}`} inherit>
          {request.reference}
        </Anchor>
      </Group>
    );
  }
  return (
    <>
      <DraftStatus status={status} />
      {status === 'returned' && (
        <Text size="xs" mt={2} maw={320} lineClamp={2} className="user-text">
          {returnReason}
        </Text>
      )}
    </>
  );
}

function Statuses({ drafts }: { drafts: Draft[] }): ReactNode {
  return (
    <Tally
      rows={drafts}
      valueOf={({ status, request }) => `${status} ${request?.status} ${request?.clearance}`}
      badge={({ status, request }) =>
        request ? <RequestBadge request={request} /> : <DraftStatus status={status} />
      }
    />
  );
}

function labelOf({ station: { name, azimuthDeg, frequencyMhz } }: Draft): string {
  const azimuth = azimuthDeg == null ? [] : [writeNumber(azimuthDeg, '°')];
  return [name, ...azimuth, writeNumber(frequencyMhz, 'MHz')].join(', ');
}

export function DraftsTable({ drafts }: { drafts: Draft[] }): ReactNode {
  const { t } = useTranslation();
  const isStaff = useIsStaff();
  const [ticked, setTicked] = useState<string[]>([]);
  const sites = useMemo(() => sitesOf(drafts), [drafts]);
  const open = drafts.filter(({ actions }) => actions.length > 0);
  const tickedIds = new Set(ticked);
  const chosen = open.filter(({ id }) => tickedIds.has(id));
  const closed = drafts.filter(({ id }) => tickedIds.has(id)).length - chosen.length;
  const isAll = chosen.length === open.length;

  const operator: SiteColumn<Draft> = {
    label: t('drafts.operator'),
    cell: (draft) => draft.operator,
    summary: ([first]) => first!.operator,
  };
  const columns: SiteColumn<Draft>[] = [
    ...(isStaff ? [operator] : []),
    {
      label: t('drafts.power'),
      align: 'right',
      cell: ({ station }) => writeNumber(station.erpDbw, 'dBW'),
    },
    {
      label: t('drafts.submittedOn'),
      cell: (draft) => <Day value={draft.submittedAt} short />,
      summary: (some) => <Day value={selectionOf(some).asOf} short />,
    },
    {
      label: t('drafts.status'),
      cell: (draft) => <StatusCell draft={draft} />,
      summary: (some) => <Statuses drafts={some} />,
    },
  ];
  const name = {
    label: t('drafts.station'),
    cell: (draft: Draft) => <StationCell draft={draft} />,
    summary: (some: Draft[]) => (
      <>
        {t('drafts.count', { count: some.length })}
        <Warnings drafts={some} />
      </>
    ),
  };
  return (
    <>
      {open.length > 0 && (
        <Group justify="space-between" px="md" py="xs" gap="xs" className="no-print">
          <Checkbox
            label={
              chosen.length > 0
                ? t('drafts.selected', { count: chosen.length })
                : t('drafts.selectAll')
            }
            description={closed > 0 && t('drafts.passedOver', { count: closed })}
            checked={isAll}
            indeterminate={chosen.length > 0 && !isAll}
            onChange={() => setTicked(isAll ? [] : open.map(({ id }) => id))}
          />
          {chosen.length > MOST_DRAFTS ? (
            <Text size="sm">{t('drafts.tooMany', { max: MOST_DRAFTS })}</Text>
          ) : (
            <Group gap="xs">
              <StepButtons selection={selectionOf(chosen)} onDone={() => setTicked([])} />
            </Group>
          )}
        </Group>
      )}
      <SiteTable
        caption={t('drafts.title')}
        sites={sites}
        name={name}
        columns={columns}
        stationOf={({ station }) => station}
        rowKey={({ id }) => id}
        rowLabel={labelOf}
        selection={open.length > 0 ? { value: ticked, set: setTicked } : undefined}
      />
    </>
  );
}
