import { Button, Text } from '@mantine/core';
import {
  IconAlertOctagon,
  IconBellRinging,
  IconCalendarPlus,
  IconHelpCircle,
  IconInbox,
  IconScale,
} from '@tabler/icons-react';
import type { TFunction } from 'i18next';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Country } from '../../../src/domain/procedure/parties';
import { HOLD_CODES } from '../../../src/domain/procedure/state';
import type { Column } from '../components/data-table';
import { Day } from '../components/day';
import { CLEARANCE_LOOKS, RequestBadge } from '../requests/parts/clearance';
import { DueDay } from '../requests/parts/due-day';
import { type MendingStep, mendingStep } from '../requests/parts/mending-step';
import {
  type ActName,
  OPEN_STATUSES,
  type Request,
  requestAddress,
} from '../requests/parts/request';
import type { Group } from './group';

export function staffGroups(t: TFunction, own: Country): Group[] {
  /** A button to the request's page, with the dialog of its step open if the step has a `search`. */
  const action = (stepOf: (request: Request) => MendingStep): Column<Request> => ({
    label: t('home.action'),
    header: null,
    align: 'right',
    width: 190,
    cell: (request) => {
      const { label, search } = stepOf(request);
      return (
        <Button
          component={Link}
          to={requestAddress(request) + search}
          variant="default"
          size="xs"
          className="no-print"
          aria-label={`${t(label)}: ${request.reference}`}
        >
          {t(label)}
        </Button>
      );
    },
  });
  const lastDay: Column<Request> = {
    label: t('requests.lastDay'),
    cell: (request) => <DueDay request={request} />,
    width: 170,
  };
  const columns = (
    label: string,
    cell: Column<Request>['cell'],
    act: ActName,
  ): Column<Request>[] => {
    // A response or a consent is a choice, so the page opens without the dialog.
    const search = act === 'respond' || act === 'accept-extension' ? '' : `?act=${act}`;
    return [{ label, cell }, lastDay, action(() => ({ label: `home.acts.${act}`, search }))];
  };
  const why: Column<Request> = {
    label: t('home.why'),
    cell: ({ holds }) => holds.map(({ code }) => t(`register.holds.${code}`)).join(', '),
  };
  const mend = action(
    (request) =>
      request.holds.map((hold) => mendingStep(request, hold, own)).find(Boolean) ?? {
        label: 'home.acts.open',
        search: '',
      },
  );
  const deemedOn = (request: Request): ReactNode =>
    request.holds.length > 0 ? t('request.willBeHeld') : <Day value={request.earliestDeemedOn!} />;
  return [
    {
      name: 'silence',
      filters: { direction: 'incoming', status: ['reminded'], sort: 'due' },
      tone: 'red',
      icon: IconAlertOctagon,
      columns: columns(t('home.deemedOn'), deemedOn, 'respond'),
    },
    {
      name: 'held',
      filters: { clearance: ['held'], sort: 'oldest' },
      ...CLEARANCE_LOOKS.held,
      columns: [why, mend],
    },
    {
      name: 'respond',
      filters: { direction: 'incoming', status: ['awaiting-response', 'overdue'], sort: 'due' },
      tone: 'blue',
      icon: IconInbox,
      columns: columns(
        t('requests.status'),
        (request) => <RequestBadge request={request} />,
        'respond',
      ),
    },
    {
      name: 'willBeHeld',
      filters: { hold: [...HOLD_CODES], status: OPEN_STATUSES, sort: 'due' },
      ...CLEARANCE_LOOKS.held,
      tone: 'orange',
      tile: false,
      columns: [why, lastDay, mend],
    },
    {
      name: 'rectify',
      filters: { awaiting: 'rectification', sort: 'oldest' },
      tone: 'teal',
      icon: IconScale,
      tile: false,
      columns: [
        { label: t('home.now'), cell: (request) => <RequestBadge request={request} /> },
        {
          label: t('acts.fields.rectified'),
          cell: ({ rectifications }) => t(`status.${rectifications.at(-1)!.outcome}`),
        },
        action(() => ({ label: 'home.acts.accept-extension', search: '' })),
      ],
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
