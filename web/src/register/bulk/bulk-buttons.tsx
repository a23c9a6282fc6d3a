import { Button, Group } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Country } from '../../../../src/domain/procedure/parties';
import { useAbsentSide, useMe } from '../../api/session';
import { MenuButton } from '../../components/menu-button';
import { Slot } from '../../features/slot';
import type { Scope } from '../../features/slots';
import type { Act } from '../../requests/acts/act-input';
import { ACT_ROUTES, ACTS } from '../../requests/acts/act-routes';
import { ownLetters } from '../../requests/parts/mending-step';
import type { Request } from '../../requests/parts/request';
import { type BulkAct, BulkDialog, recordName } from './bulk-dialog';
import type { Listed } from './leave-out';

const BULK_ACTS: BulkAct[] = [
  ...ACTS.toSorted((a, b) => ACT_ROUTES[a].place - ACT_ROUTES[b].place),
  'correct',
];

/** These are seldom wanted, and wait in the menu. */
const RARE: BulkAct[] = ['comment', 'propose-rectification', 'correct'];

/** Whether this user may do an act on a request in the name of `side`, its own or the absent one. */
function allows(
  request: Request,
  act: BulkAct,
  side: Country,
  absent: Country | undefined,
): boolean {
  const onBehalf = side === absent;
  const hasServiceDay =
    side === request.requester && !!(request.inServiceFrom ?? request.inServiceUntil);
  if (act === 'correct') return !onBehalf && (absent !== undefined || hasServiceDay);
  if (act === 'dispatch') return !onBehalf && ownLetters(request, side).length > 0;
  // A letter received in time may still be recorded, which the acts open today do not show.
  if (absent && act === 'respond' && request.status === 'deemed-positive')
    return side === request.affected;
  return (onBehalf ? request.actionsOnBehalf : request.actions).includes(act);
}

const REQUESTERS_ACTS: BulkAct[] = [
  'send-reminder',
  'confirm',
  'answer-question',
  'withdraw',
  'record-service-entry',
  'record-service-end',
];

/** Whether an act can be `side`'s at all. It goes by the role, since an act may be dated back. */
function hasRole(request: Request, act: BulkAct, side: Country | undefined): boolean {
  if (REQUESTERS_ACTS.includes(act)) return side === request.requester;
  return !['respond', 'ask-question'].includes(act) || side === request.affected;
}

/** The records that a request shows it has, with the likeliest to need a correction first. */
const RECORDS: [Act, (request: Request) => boolean][] = [
  ['record-service-end', ({ inServiceUntil }) => inServiceUntil !== null],
  ['record-service-entry', ({ inServiceFrom }) => inServiceFrom !== null],
  [
    'respond',
    ({ status, outcome }) =>
      ['agreed', 'agreed-with-conditions', 'refused'].includes(status) && !outcome?.rectified,
  ],
  ['send-reminder', ({ deadlines }) => deadlines.some(({ period }) => period === 'reminder')],
  ['propose-rectification', ({ rectifications }) => rectifications.length > 0],
  ['propose-extension', ({ extensions }) => extensions.length > 0],
  ['ask-question', ({ questions }) => questions.length > 0],
  ['withdraw', ({ status }) => status === 'withdrawn'],
];

/** The acts that at least one of `sample` allows. Each acts on the whole `scope`. */
export function BulkButtons({
  sample,
  list,
  scope,
  onDone,
}: {
  sample: Request[];
  list: Listed;
  scope: Scope;
  onDone: () => void;
}): ReactNode {
  const { t } = useTranslation();
  const own = useMe().administration;
  const absent = useAbsentSide();
  const [opened, setOpened] = useState<BulkAct>();
  // If it is not, a request beyond it may allow any act, so the menu offers all the others.
  const isSampleWhole = sample.length >= list.count;
  const isOpenTo = (side: Country | undefined, act: BulkAct): boolean =>
    side !== undefined && sample.some((request) => allows(request, act, side, absent));
  const isTheirs = (act: BulkAct): boolean => !isOpenTo(own, act) && isOpenTo(absent, act);
  const isOffered = (act: BulkAct): boolean => isOpenTo(own, act) || isOpenTo(absent, act);
  const nameOf = (act: BulkAct): string =>
    isTheirs(act) ? recordName(act as Act, t) : t(`acts.${act}.name`);
  const buttons = BULK_ACTS.filter((act) => isOffered(act) && !RARE.includes(act));
  const others = BULK_ACTS.filter(
    (act) => !buttons.includes(act) && (isOffered(act) || !isSampleWhole),
  );
  return (
    <Group gap={6}>
      {buttons.map((act) => (
        <Button key={act} variant="default" size="xs" onClick={() => setOpened(act)}>
          {nameOf(act)}
        </Button>
      ))}
      <Slot name="bulk.buttons" props={{ scope, sample, onDone }} />
      <MenuButton
        label={t('bulk.others')}
        items={others.map((act) => [nameOf(act), () => setOpened(act)])}
      />
      {opened && (
        <BulkDialog
          act={opened}
          scope={scope}
          list={list}
          onBehalfOf={isTheirs(opened) ? absent : undefined}
          isOwnOnly={isSampleWhole && !sample.some((request) => hasRole(request, opened, absent))}
          corrected={RECORDS.find(([, has]) => sample.some(has))?.[0]}
          onClose={(wasSent) => {
            setOpened(undefined);
            if (wasSent) onDone();
          }}
        />
      )}
    </Group>
  );
}
