import { Anchor, Checkbox, Group, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { useIsStaff } from '../api/session';
import { type Column, DataTable } from '../components/data-table';
import { Day } from '../components/day';
import { writeNumber } from '../i18n/numbers';
import { codeText } from '../i18n/problems';
import { DraftStatus } from './draft-status';
import type { Draft } from './queries';
import { selectionOf, StepButtons } from './step-buttons';
import { RequestBadge } from '../requests/parts/clearance';
import { characteristicText } from '../i18n/characteristics';

function StationCell({ draft }: { draft: Draft }): ReactNode {
  return (
    <>
      <Anchor component={Link} to={`/drafts/${draft.id}`} inherit className="user-text">
        {draft.station.name}
      </Anchor>
      {draft.warnings.map((warning) => (
        <Text key={warning.code} size="xs" c="yellow.9">
          {codeText(warning)}
        </Text>
      ))}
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

export function DraftsTable({ drafts }: { drafts: Draft[] }): ReactNode {
  const { t } = useTranslation();
  const isStaff = useIsStaff();
  const [ticked, setTicked] = useState<string[]>([]);
  const open = drafts.filter(({ actions }) => actions.length > 0);
  const chosen = open.filter(({ id }) => ticked.includes(id));
  const tick: Column<Draft> = {
    label: t('drafts.select'),
    header: null,
    width: 44,
    cell: ({ id, actions, station: { name } }) =>
      actions.length > 0 && (
        <Checkbox
          aria-label={t('drafts.selectOne', { name })}
          checked={ticked.includes(id)}
          onChange={() =>
            setTicked(
              ticked.includes(id) ? ticked.filter((other) => other !== id) : [...ticked, id],
            )
          }
        />
      ),
  };
  const columns: Column<Draft>[] = [
    ...(open.length > 0 ? [tick] : []),
    { label: t('drafts.station'), cell: (draft) => <StationCell draft={draft} /> },
    ...(isStaff ? [{ label: t('drafts.operator'), cell: (draft: Draft) => draft.operator }] : []),
    {
      label: characteristicText('frequencyMhz'),
      align: 'right',
      cell: ({ station }) => writeNumber(station.frequencyMhz, 'MHz'),
    },
    {
      label: t('drafts.power'),
      align: 'right',
      cell: ({ station }) => writeNumber(station.erpDbw, 'dBW'),
    },
    { label: t('drafts.submittedOn'), cell: (draft) => <Day value={draft.submittedAt} short /> },
    { label: t('drafts.status'), cell: (draft) => <StatusCell draft={draft} /> },
  ];
  const isAll = chosen.length === open.length;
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
            checked={isAll}
            indeterminate={chosen.length > 0 && !isAll}
            onChange={() => setTicked(isAll ? [] : open.map(({ id }) => id))}
          />
          <Group gap="xs">
            <StepButtons selection={selectionOf(chosen)} />
          </Group>
        </Group>
      )}
      <DataTable
        caption={t('drafts.title')}
        columns={columns}
        rows={drafts}
        rowKey={({ id }) => id}
      />
    </>
  );
}
