import { Button, Group, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Country } from '../../../../src/domain/procedure/parties';
import { useAbsentSide, useMe } from '../../api/session';
import { Slot } from '../../features/slot';
import type { Act } from '../../requests/acts/act-input';
import { ownLetters } from '../../requests/parts/mending-step';
import type { Request } from '../../requests/parts/request';
import { type BulkAct, BulkDialog, type Scope } from './bulk-dialog';

export const BATCH_ACTS: BulkAct[] = [
  'respond',
  'send-reminder',
  'propose-extension',
  'accept-extension',
  'decline-extension',
];

export const SELECTION_ACTS: BulkAct[] = [
  'dispatch',
  ...BATCH_ACTS,
  'confirm',
  'propose-rectification',
  'accept-rectification',
  'decline-rectification',
  'retract-rectification',
  'correct',
];

/** Whether this user may do an act on a request in the name of `side`, its own or the absent one. */
function allows(
  request: Request,
  act: BulkAct,
  side: Country,
  absent: Country | undefined,
): boolean {
  const onBehalf = side === absent;
  if (act === 'correct') return absent !== undefined && !onBehalf;
  if (act === 'dispatch') return !onBehalf && ownLetters(request, side).length > 0;
  // A letter received in time may still be recorded, which the acts open today do not show.
  if (absent && act === 'respond' && request.status === 'deemed-positive')
    return side === request.affected;
  return (onBehalf ? request.actionsOnBehalf : request.actions).includes(act);
}

/** Whether an act can be `side`'s at all. It goes by the role, since an act may be dated back. */
function hasRole(request: Request, act: BulkAct, side: Country | undefined): boolean {
  if (act === 'send-reminder' || act === 'confirm') return side === request.requester;
  return act !== 'respond' || side === request.affected;
}

/** The records that a request shows it has, with the likeliest to need a correction first. */
const RECORDS: [Act, (request: Request) => boolean][] = [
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

/** Those of `acts` that at least one of `sample` allows. Each acts on the whole `scope`. */
export function BulkButtons({
  acts,
  sample,
  scope,
  size,
  onDone,
}: {
  acts: BulkAct[];
  sample: Request[];
  scope: Scope;
  size?: 'xs';
  onDone?: () => void;
}): ReactNode {
  const { t } = useTranslation();
  const own = useMe().administration;
  const absent = useAbsentSide();
  const [opened, setOpened] = useState<BulkAct>();
  const isOpenTo = (side: Country | undefined, act: BulkAct): boolean =>
    side !== undefined && sample.some((request) => allows(request, act, side, absent));
  const offered = acts.filter((act) => isOpenTo(own, act) || isOpenTo(absent, act));
  return (
    <Group gap="xs">
      {offered.map((act) => (
        <Button key={act} variant="default" size={size} onClick={() => setOpened(act)}>
          {t(`acts.${act}.name`)}
        </Button>
      ))}
      <Slot name="bulk.buttons" props={{ scope, sample, onDone }} />
      {offered.length === 0 && sample.length > 0 && <Text size="sm">{t('bulk.nothingToDo')}</Text>}
      {opened && (
        <BulkDialog
          act={opened}
          scope={scope}
          onBehalfOf={opened === 'dispatch' || isOpenTo(own, opened) ? undefined : absent}
          isOwnOnly={!sample.some((request) => hasRole(request, opened, absent))}
          corrected={RECORDS.find(([, has]) => sample.some(has))?.[0]}
          onClose={(wasSent) => {
            setOpened(undefined);
            if (wasSent) onDone?.();
          }}
        />
      )}
    </Group>
  );
}
