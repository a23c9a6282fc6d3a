import { Button, Stack } from '@mantine/core';
import { IconAntenna, IconChecks, IconPlus } from '@tabler/icons-react';
import { type ReactNode, Suspense, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { useAdministrationName, useIsStaff, useMe, useToday } from '../api/session';
import { PageHeader } from '../components/page-header';
import { Panel } from '../components/panel';
import { EmptyState, Loaded } from '../components/states';
import { load } from '../features/definition';
import { Slot } from '../features/slot';
import { writeDay } from '../i18n/days';
import { useGroups } from './group';
import { GroupList, Tiles } from './group-list';
import { LettersToPost, useLettersToPost } from './letters-to-post';
import { operatorGroups } from './operator-groups';
import { staffGroups } from './staff-groups';
import type { BulkStep } from './step-columns';

const BulkDialog = load(() => import('../register/bulk/bulk-dialog'), 'BulkDialog');

export function HomePage(): ReactNode {
  const { t } = useTranslation();
  const me = useMe();
  const today = useToday();
  const nameOf = useAdministrationName();
  const isStaff = useIsStaff();
  const [step, open] = useState<BulkStep>();
  const query = useGroups(
    isStaff ? staffGroups({ t, own: me.administration, open }) : operatorGroups(t),
  );
  const letters = useLettersToPost();
  const audience = isStaff ? 'staff' : 'operator';
  return (
    <>
      <PageHeader
        title={t(`home.${audience}.title`)}
        description={`${me.operator ?? nameOf(me.administration)} · ${writeDay(today)}`}
      >
        <Button
          component={Link}
          to={isStaff ? '/lodge' : '/drafts/new'}
          leftSection={<IconPlus size={16} aria-hidden />}
        >
          {isStaff ? t('lodge.title') : t('drafts.submitStation')}
        </Button>
      </PageHeader>
      <Stack>
        <Slot name="home.alerts" props={{}} />
        <Loaded query={query}>
          {(groups) => (
            <Stack>
              <Tiles groups={groups.filter(({ tile }) => tile !== false)} />
              <Loaded query={letters}>{(items) => <LettersToPost letters={items} />}</Loaded>
              {groups.map(
                (group) => group.total > 0 && <GroupList key={group.name} group={group} />,
              )}
              {groups.every(({ total }) => total === 0) && letters.data?.length === 0 && (
                <Panel>
                  <EmptyState
                    icon={isStaff ? IconChecks : IconAntenna}
                    title={t(`home.${audience}.empty`)}
                  >
                    {t(`home.${audience}.emptyText`)}
                  </EmptyState>
                </Panel>
              )}
              <Slot name="home" props={{}} />
            </Stack>
          )}
        </Loaded>
      </Stack>
      <Suspense>{step && <BulkDialog {...step} onClose={() => open(undefined)} />}</Suspense>
    </>
  );
}
