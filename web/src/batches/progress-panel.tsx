import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useMe, useToday } from '../api/session';
import { groupsOf } from '../components/groups';
import { Panel } from '../components/panel';
import { looksOf } from '../requests/parts/clearance';
import { DaysLeft, nextOf } from '../requests/parts/due-day';
import { StageBadges } from '../requests/parts/standing';
import { Day } from '../components/day';
import { Shares } from '../team/handling';
import type { Batch } from './batch-table';
import classes from './batches.module.css';

type Stage = Batch['progress']['stages'][number];

function countOf(stages: Stage[]): number {
  return stages.reduce((sum, { requests }) => sum + requests, 0);
}

/** The next last day, and what follows from it for the requests that have it. */
function NextDate({ batch: { progress, requester } }: { batch: Batch }): ReactNode {
  const { t } = useTranslation();
  const today = useToday();
  const side = useMe().administration === requester ? 'requester' : 'affected';
  const lastDay = nextOf(
    progress.stages.flatMap((stage) => stage.lastDay ?? []),
    today,
  );
  if (!lastDay) return <Text size="sm">{t('batches.closed')}</Text>;
  // An overdue request has no day to come, but is the one on which something can be done now.
  const pressing = progress.stages.filter(
    (stage) => stage.lastDay === lastDay || stage.status === 'overdue',
  );
  const meaningOf = ({ status, holds }: Stage): string =>
    status === 'reminded' && holds.length > 0 ? 'willBeHeld' : `${side}.${status}`;
  return (
    <>
      <b>
        <Day value={lastDay} />
      </b>
      <DaysLeft lastDay={lastDay} today={today} />
      {groupsOf(pressing, meaningOf).map(([meaning, stages]) => (
        <Text key={meaning} size="sm">
          {t(`batches.next.${meaning}`, {
            requests: t('register.count', { count: countOf(stages) }),
          })}
        </Text>
      ))}
    </>
  );
}

export function ProgressPanel({ batch }: { batch: Batch }): ReactNode {
  const { t } = useTranslation();
  const { stages, handlers, unscreened, requests: total } = batch.progress;
  const where = (holds: (stage: Stage) => unknown): number => countOf(stages.filter(holds));
  const unhandled = total - handlers.reduce((sum, { requests }) => sum + requests, 0);
  const counts = {
    closed: where(({ lastDay }) => !lastDay),
    cleared: where(({ clearance }) => clearance.startsWith('cleared')),
    inService: where(({ inService }) => inService),
    total,
  };
  const willBeHeld = where(({ lastDay, holds }) => lastDay && holds.length > 0);
  return (
    <Panel>
      <dl className={classes.progress}>
        <div>
          <dt>{t('batches.progress')}</dt>
          <dd>
            <div className={classes.bar} aria-hidden>
              {groupsOf(stages, (stage) => looksOf(stage).tone).map(([tone, alike]) => (
                <span
                  key={tone}
                  style={{ flexGrow: countOf(alike), background: `var(--mantine-color-${tone}-6)` }}
                />
              ))}
            </div>
            <StageBadges stages={stages} />
            <Text size="sm" mt={6}>
              {t('batches.counts', counts)}
            </Text>
            {willBeHeld > 0 && (
              <Text size="sm" c="red.7" fw={600}>
                {t('batches.willBeHeld', { count: willBeHeld })}
              </Text>
            )}
            {unscreened > 0 && (
              <Text size="sm" role="status">
                {t('batches.screening', { count: unscreened })}
              </Text>
            )}
          </dd>
        </div>
        <div>
          <dt>{t('batches.nextDate')}</dt>
          <dd>
            <NextDate batch={batch} />
          </dd>
        </div>
        <div>
          <dt>{t('team.handler')}</dt>
          <dd>
            <Shares
              shares={
                unhandled > 0
                  ? [...handlers, { name: t('team.nobody'), requests: unhandled }]
                  : handlers
              }
              total={total}
            />
          </dd>
        </div>
      </dl>
    </Panel>
  );
}
