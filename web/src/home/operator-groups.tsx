import { Text } from '@mantine/core';
import { IconAlertOctagon } from '@tabler/icons-react';
import type { TFunction } from 'i18next';
import type { Column } from '../components/data-table';
import { Day } from '../components/day';
import { STATUS_LOOKS } from '../components/status-badge';
import { codeText } from '../i18n/problems';
import { CLEARANCE_LOOKS, ClearanceTag, RequestBadge } from '../requests/parts/clearance';
import { OPEN_STATUSES, type Request } from '../requests/parts/request';
import type { Group } from './group';

export function operatorGroups(t: TFunction): Group[] {
  const status: Column<Request> = {
    label: t('requests.status'),
    cell: (request) => <RequestBadge request={request} />,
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
    cell: (request) =>
      request.holds.length > 0 ? (
        t('request.willBeHeld')
      ) : (
        <Day value={request.earliestDeemedOn!} />
      ),
  };
  const holds: Column<Request> = {
    label: t('home.why'),
    cell: (request) => request.holds.map(({ message }) => message).join(' '),
  };
  const cleared = (
    name: string,
    clearance: Request['clearance'],
    ...columns: Column<Request>[]
  ): Group => ({
    name,
    filters: { clearance: [clearance] },
    ...CLEARANCE_LOOKS[clearance],
    columns,
  });
  const closed = (name: 'refused' | 'withdrawn'): Group => ({
    name,
    filters: { status: [name], superseded: false },
    ...STATUS_LOOKS[name],
    columns: [said(t(`request.outcomeText.${name}`)), since],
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
          cell: ({ outcome, warnings }) =>
            [
              ...(outcome?.rectified ? [t('requests.rectified')] : []),
              ...warnings.filter(({ field }) => field === 'status').map(codeText),
            ].join(' '),
        },
        {
          label: t('home.now'),
          width: 300,
          cell: (request) => <ClearanceTag clearance={request.clearance} />,
        },
      ],
    },
    cleared('held', 'held', holds),
    cleared('cleared', 'cleared', status, since),
    cleared(
      'conditions',
      'cleared-with-conditions',
      said(t('request.outcomeText.agreed-with-conditions')),
      since,
    ),
    {
      name: 'waiting',
      filters: { status: OPEN_STATUSES, sort: 'due' },
      ...STATUS_LOOKS['awaiting-response'],
      columns: [status, earliest],
    },
    closed('refused'),
    closed('withdrawn'),
  ];
}
