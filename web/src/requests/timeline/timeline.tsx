import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useAdministrationName } from '../../api/session';
import { Day } from '../../components/day';
import { Panel } from '../../components/panel';
import type { Request } from '../parts/request';
import { milestonesOf } from './milestones';
import { PeriodBar } from './period-bar';
import classes from './timeline.module.css';

export function Timeline({ request }: { request: Request }): ReactNode {
  const { t } = useTranslation();
  const nameOf = useAdministrationName();
  return (
    <Panel title={t('timeline.title')}>
      <PeriodBar request={request} />
      <ol className={classes.milestones}>
        {milestonesOf(request, { t, nameOf }).map(
          ({ day, title, detail, kind, endsDay }, index) => (
            <li
              key={index}
              data-kind={kind}
              data-ahead={day > request.today || (endsDay && day === request.today) || undefined}
            >
              <Day value={day} />
              <div>
                {title}
                {detail && (
                  <Text size="xs" c="dimmed">
                    {detail}
                  </Text>
                )}
              </div>
            </li>
          ),
        )}
      </ol>
      <Text size="xs" c="dimmed" mt="sm" pt="sm" className="ruled">
        <b>{t('timeline.why')}</b> {request.explanation.deadline}
      </Text>
    </Panel>
  );
}
