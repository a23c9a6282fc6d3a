import {
  IconAlertOctagon,
  IconBellRinging,
  IconCalendarPlus,
  IconHelpCircle,
  IconHourglass,
  IconInbox,
  IconScale,
  IconUserCheck,
} from '@tabler/icons-react';
import { HOLD_CODES } from '../../../src/domain/procedure/state';
import { writeDay } from '../i18n/days';
import { ofRequests } from '../register/requests-table';
import { CLEARANCE_LOOKS } from '../requests/parts/clearance';
import { DueDay } from '../requests/parts/due-day';
import { OPEN_STATUSES, type Request } from '../requests/parts/request';
import { StageBadges } from '../requests/parts/standing';
import { textColumn } from './columns';
import type { Group } from './group';
import { stepColumns, type StepSetting } from './step-columns';

export function staffGroups(setting: StepSetting): Group[] {
  const { t } = setting;
  const withStep = (group: Group, step?: Parameters<typeof stepColumns>[2]): Group => {
    const [ofSites, ofBatches] = stepColumns(setting, group.filters, step);
    return {
      ...group,
      columns: [...group.columns, ofSites],
      batchColumns: [...(group.batchColumns ?? []), ofBatches],
    };
  };
  const lastDay = ofRequests(t('requests.lastDay'), (requests) => <DueDay requests={requests} />, {
    width: 170,
  });
  const status = ofRequests(t('requests.status'), (requests) => <StageBadges stages={requests} />);
  const writeHolds = (codes: string[]): string =>
    [...new Set(codes)].map((code) => t(`register.holds.${code}`)).join(', ');
  const why = textColumn(t('home.why'), ({ holds }) => writeHolds(holds.map(({ code }) => code)));
  const whyBatch: Group['batchColumns'] = [
    {
      label: t('home.why'),
      cell: ({ progress }) => writeHolds(progress.stages.flatMap(({ holds }) => holds)),
    },
  ];
  const deemedOn = (request: Request): string =>
    request.holds.length > 0 ? t('request.willBeHeld') : writeDay(request.earliestDeemedOn!);
  const [study, decide] = [{ label: 'home.acts.respond' }, { label: 'home.acts.accept-extension' }];
  return [
    withStep(
      {
        name: 'silence',
        filters: { direction: 'incoming', status: ['reminded'], sort: 'due' },
        tone: 'red',
        icon: IconAlertOctagon,
        columns: [textColumn(t('home.deemedOn'), deemedOn), lastDay],
      },
      study,
    ),
    withStep({
      name: 'held',
      filters: { clearance: ['held'], sort: 'oldest' },
      ...CLEARANCE_LOOKS.held,
      columns: [why],
      batchColumns: whyBatch,
    }),
    {
      name: 'mine',
      filters: { handler: 'me', status: OPEN_STATUSES, sort: 'due' },
      tone: 'blue',
      icon: IconUserCheck,
      columns: [status, lastDay],
      batchColumns: [],
    },
    withStep(
      {
        name: 'respond',
        filters: { direction: 'incoming', status: ['awaiting-response', 'overdue'], sort: 'due' },
        tone: 'blue',
        icon: IconInbox,
        columns: [status, lastDay],
      },
      study,
    ),
    withStep({
      name: 'willBeHeld',
      filters: { hold: [...HOLD_CODES], status: OPEN_STATUSES, sort: 'due' },
      ...CLEARANCE_LOOKS.held,
      tone: 'orange',
      tile: false,
      columns: [why, lastDay],
      batchColumns: whyBatch,
    }),
    withStep(
      {
        name: 'rectify',
        filters: { awaiting: 'rectification', sort: 'oldest' },
        tone: 'teal',
        icon: IconScale,
        tile: false,
        columns: [
          { ...status, label: t('home.now') },
          textColumn(t('acts.fields.rectified'), ({ rectifications }) =>
            t(`status.${rectifications.at(-1)!.outcome}`),
          ),
        ],
      },
      decide,
    ),
    withStep(
      {
        name: 'remind',
        filters: { direction: 'outgoing', status: ['overdue'], sort: 'due' },
        tone: 'orange',
        icon: IconBellRinging,
        columns: [textColumn(t('home.deemedIfReminded'), deemedOn), lastDay],
      },
      { label: 'home.acts.send-reminder', act: 'send-reminder' },
    ),
    withStep(
      {
        name: 'consent',
        filters: { awaiting: 'consent', sort: 'due' },
        tone: 'teal',
        icon: IconCalendarPlus,
        columns: [
          textColumn(t('home.proposedDay'), ({ extensions }) => writeDay(extensions.at(-1)!.until)),
          lastDay,
        ],
      },
      decide,
    ),
    withStep(
      {
        name: 'answer',
        filters: { awaiting: 'answer', sort: 'due' },
        tone: 'violet',
        icon: IconHelpCircle,
        columns: [
          textColumn(
            t('acts.fields.question'),
            ({ questions }) => questions.find(({ answer }) => answer === null)?.text,
            { lineClamp: 2 },
          ),
          lastDay,
        ],
      },
      { label: 'home.acts.answer-question', act: 'answer-question' },
    ),
    {
      name: 'outstanding',
      filters: { direction: 'outgoing', status: ['awaiting-response', 'reminded'], sort: 'due' },
      tone: 'gray',
      icon: IconHourglass,
      columns: [status, lastDay],
      batchColumns: [],
    },
  ];
}
