import { Text } from '@mantine/core';
import { IconAlertOctagon } from '@tabler/icons-react';
import type { TFunction } from 'i18next';
import type { Column } from '../components/data-table';
import { Day } from '../components/day';
import { STATUS_LOOKS, StatusBadge } from '../components/status-badge';
import { codeText } from '../i18n/problems';
import { type Clearance, CLEARANCES, ClearanceTag } from '../requests/parts/clearance';
import { type Request, reversalsOf } from '../requests/parts/request';
import type { Group } from './group';

export function operatorGroups(t: TFunction): Group[] {
  const status: Column<Request> = {
    label: t('requests.status'),
    cell: (request) => <StatusBadge status={request.status} />,
  };
  const since: Column<Request> = {
    label: t('home.since'),
    width: 300,
    cell: ({ outcome, inServiceFrom }) => (
      <>
        <Day value={outcome!.on} />
        <Text size="xs" c="dimmed">
          {inServiceFrom && t('history.details.service-entered', { date: inServiceFrom })}
        </Text>
      </>
    ),
  };
  const said = (label: string): Column<Request> => ({
    label,
    cell: ({ outcome }) => <div className="user-text">{outcome?.text}</div>,
  });
  const earliest: Column<Request> = {
    label: t('home.clearedAtEarliest'),
    width: 300,
    cell: ({ earliestDeemedOn }) => <Day value={earliestDeemedOn!} />,
  };
  const group = (name: Clearance, ...columns: Column<Request>[]): Group => ({
    name,
    filters: {
      status: CLEARANCES[name],
      superseded: false,
      sort: name === 'waiting' ? 'due' : undefined,
    },
    ...STATUS_LOOKS[CLEARANCES[name][0]],
    columns,
  });
  return [
    {
      name: 'reversed',
      filters: { reversed: true, superseded: false },
      tone: 'red',
      icon: IconAlertOctagon,
      tile: false,
      columns: [
        {
          label: t('home.whatChanged'),
          cell: (request) => reversalsOf(request).map(codeText).join(' '),
        },
        { label: t('home.now'), width: 300, cell: (request) => <ClearanceTag request={request} /> },
      ],
    },
    group('cleared', status, since),
    group('conditions', said(t('request.outcomeText.agreed-with-conditions')), since),
    group('waiting', status, earliest),
    group('refused', said(t('request.outcomeText.refused')), since),
    group('withdrawn', said(t('request.outcomeText.withdrawn')), since),
  ];
}
