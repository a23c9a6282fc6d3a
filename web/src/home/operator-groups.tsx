import { IconAlertOctagon } from '@tabler/icons-react';
import type { TFunction } from 'i18next';
import { groupsOf } from '../components/groups';
import { STATUS_LOOKS } from '../components/status-badge';
import { writeDay } from '../i18n/days';
import { codeText } from '../i18n/problems';
import { ofRequests } from '../register/requests-table';
import { CLEARANCE_LOOKS, ClearanceTag } from '../requests/parts/clearance';
import { OPEN_STATUSES, type Request } from '../requests/parts/request';
import { StageBadges } from '../requests/parts/standing';
import type { SiteColumn } from '../sites/site-table';
import { textColumn } from './columns';
import type { Group } from './group';

export function operatorGroups(t: TFunction): Group[] {
  const status = ofRequests(t('requests.status'), (requests) => <StageBadges stages={requests} />);
  const since = textColumn(
    t('home.since'),
    ({ outcome, inServiceFrom: date }) =>
      writeDay(outcome!.on) + (date ? `\n${t('history.details.service-entered', { date })}` : ''),
    { width: 280 },
  );
  const said = (label: string): SiteColumn<Request> =>
    textColumn(label, ({ outcome }) => outcome?.text);
  const earliest = textColumn(
    t('home.clearedAtEarliest'),
    (request) =>
      request.holds.length > 0 ? t('request.willBeHeld') : writeDay(request.earliestDeemedOn!),
    { width: 280 },
  );
  const holds = textColumn(t('home.why'), (request) =>
    request.holds.map(({ message }) => message).join(' '),
  );
  const cleared = (
    name: string,
    clearance: Request['clearance'],
    ...columns: SiteColumn<Request>[]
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
        textColumn(t('home.whatChanged'), ({ outcome, warnings }) =>
          [
            ...(outcome?.rectified ? [t('requests.rectified')] : []),
            ...warnings.filter(({ field }) => field === 'status').map(codeText),
          ].join(' '),
        ),
        ofRequests(
          t('home.now'),
          (requests) =>
            groupsOf(requests, ({ clearance }) => clearance).map(([key, [first]]) => (
              <ClearanceTag key={key} clearance={first!.clearance} />
            )),
          { width: 280 },
        ),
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
