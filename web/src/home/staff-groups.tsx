import { Button, Text } from '@mantine/core';
import {
  IconAlertOctagon,
  IconBellRinging,
  IconCalendarPlus,
  IconHelpCircle,
  IconInbox,
} from '@tabler/icons-react';
import type { TFunction } from 'i18next';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Column } from '../components/data-table';
import { Day } from '../components/day';
import { StatusBadge } from '../components/status-badge';
import { DueDay } from '../requests/parts/due-day';
import { type ActName, type Request, requestAddress } from '../requests/parts/request';
import type { Group } from './group';

export function staffGroups(t: TFunction): Group[] {
  const columns = (
    label: string,
    cell: Column<Request>['cell'],
    act: ActName,
  ): Column<Request>[] => [
    { label, cell },
    { label: t('requests.lastDay'), cell: (request) => <DueDay request={request} />, width: 170 },
    {
      label: t('home.action'),
      header: null,
      align: 'right',
      width: 190,
      cell: (request) => {
        // A response or a consent is a choice, so the page opens without the dialog.
        const isChoice = act === 'respond' || act === 'accept-extension';
        const address = requestAddress(request) + (isChoice ? '' : `?act=${act}`);
        const name = t(`home.acts.${act}`);
        return (
          <Button
            component={Link}
            to={address}
            variant="default"
            size="xs"
            className="no-print"
            aria-label={`${name}: ${request.reference}`}
          >
            {name}
          </Button>
        );
      },
    },
  ];
  const deemedOn = (request: Request): ReactNode => <Day value={request.earliestDeemedOn!} />;
  return [
    {
      name: 'silence',
      filters: { direction: 'incoming', status: ['reminded'], sort: 'due' },
      tone: 'red',
      icon: IconAlertOctagon,
      columns: columns(t('home.deemedOn'), deemedOn, 'respond'),
    },
    {
      name: 'respond',
      filters: { direction: 'incoming', status: ['awaiting-response', 'overdue'], sort: 'due' },
      tone: 'blue',
      icon: IconInbox,
      columns: columns(
        t('requests.status'),
        ({ status }) => <StatusBadge status={status} />,
        'respond',
      ),
    },
    {
      name: 'remind',
      filters: { direction: 'outgoing', status: ['overdue'], sort: 'due' },
      tone: 'orange',
      icon: IconBellRinging,
      columns: columns(t('home.deemedIfReminded'), deemedOn, 'send-reminder'),
    },
    {
      name: 'consent',
      filters: { awaiting: 'consent', sort: 'due' },
      tone: 'teal',
      icon: IconCalendarPlus,
      columns: columns(
        t('home.proposedDay'),
        ({ extensions }) => <Day value={extensions.at(-1)!.until} />,
        'accept-extension',
      ),
    },
    {
      name: 'answer',
      filters: { awaiting: 'answer', sort: 'due' },
      tone: 'violet',
      icon: IconHelpCircle,
      columns: columns(
        t('acts.fields.question'),
        ({ questions }) => (
          <Text size="sm" lineClamp={2} className="user-text">
            {questions.find(({ answer }) => answer === null)?.text}
          </Text>
        ),
        'answer-question',
      ),
    },
  ];
}
