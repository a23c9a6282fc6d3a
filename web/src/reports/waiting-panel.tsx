import { Anchor, Button, Group, Stack, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { mayGoOnAir } from '../../../src/domain/procedure/clearance';
import { REPORT_KINDS } from '../../../src/domain/procedure/reports';
import { siteNameOf } from '../../../src/domain/stations/site';
import type { Schemas } from '../api/client';
import { useIsStaff } from '../api/session';
import { groupsOf } from '../components/groups';
import { Panel } from '../components/panel';
import { Tag } from '../components/tag';
import { writeDay } from '../i18n/days';
import type { Report } from './report';
import { useSteps } from './use-steps';

const SHOWN = 8;

const nameOf = (site: Report[]): string =>
  siteNameOf(site.map(({ subject }) => subject.stationName));

function Line({
  title,
  reports,
  children,
}: {
  title: ReactNode;
  reports: Report[];
  children: ReactNode;
}): ReactNode {
  const { t } = useTranslation();
  const uncleared = new Set(
    reports.filter(({ clearance }) => !mayGoOnAir(clearance)).map(({ request }) => request),
  );
  const counts = REPORT_KINDS.flatMap((kind) => {
    const count = reports.filter((report) => report.kind === kind).length;
    return count > 0 ? t(`reports.counts.${kind}`, { count }) : [];
  });
  return (
    <Group justify="space-between" gap="4px 12px">
      <Group gap="2px 12px">
        <Text size="sm" className="user-text">
          {title} · {counts.join(' · ')}
        </Text>
        {uncleared.size > 0 && (
          <Tag tone="red">{t('reports.counts.uncleared', { count: uncleared.size })}</Tag>
        )}
      </Group>
      {children}
    </Group>
  );
}

function Submission({
  reports,
  buttons,
}: {
  reports: Report[];
  buttons: ReturnType<typeof useSteps>['buttons'];
}): ReactNode {
  const { t } = useTranslation();
  const [isOpen, setIsOpen] = useState(false);
  const { submissionId, operator, reportedAt } = reports[0]!;
  const sites = groupsOf(reports, ({ subject }) => subject.siteId)
    .map(([id, members]) => ({ id, members, name: nameOf(members) }))
    .sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true }));
  const where = sites.length === 1 ? sites[0]!.name : t('sites.count', { count: sites.length });
  const title = [where, operator, writeDay(reportedAt)].join(' · ');
  const link = (
    <Anchor component={Link} to={`/reports?submissionId=${submissionId}`} inherit fw={600}>
      {title}
    </Anchor>
  );
  return (
    <Stack gap={4} px="md" py="xs" className="ruled">
      <Line title={link} reports={reports}>
        {buttons(reports, title)}
      </Line>
      {sites.length > 1 && (
        <details onToggle={(event) => setIsOpen(event.currentTarget.open)}>
          <Text component="summary" size="sm">
            {t('reports.bySite')}
          </Text>
          <Stack gap={6} pl="md" pt={6}>
            {isOpen &&
              sites.map(({ id, name, members }) => (
                <Line key={id} title={name} reports={members}>
                  {buttons(members, name)}
                </Line>
              ))}
          </Stack>
        </details>
      )}
    </Stack>
  );
}

/** The reports that wait, by submission and site, oldest first. */
export function WaitingPanel({ total, items }: Schemas['WaitingReportsDto']): ReactNode {
  const { t } = useTranslation();
  const isStaff = useIsStaff();
  const { buttons, open, dialog } = useSteps();
  const [showsAll, setShowsAll] = useState(false);
  const submissions = groupsOf(items, ({ submissionId }) => submissionId).sort(([, [a]], [, [b]]) =>
    a!.reportedAt.localeCompare(b!.reportedAt),
  );
  const all = isStaff && submissions.length > 1 && (
    <Button variant="default" size="xs" onClick={() => open('confirm', items)}>
      {t('reports.confirmAll')}
    </Button>
  );
  return (
    <>
      {total > 0 && (
        <Panel
          title={t(isStaff ? 'reports.toConfirm' : 'reports.waiting', { count: total })}
          description={total > items.length && t('reports.oldest', { shown: items.length })}
          actions={all}
          flush
        >
          {submissions.slice(0, showsAll ? undefined : SHOWN).map(([id, reports]) => (
            <Submission key={id} reports={reports} buttons={buttons} />
          ))}
          {!showsAll && submissions.length > SHOWN && (
            <Group justify="center" p="sm" className="ruled">
              <Button variant="default" onClick={() => setShowsAll(true)}>
                {t('common.showMore')}
              </Button>
            </Group>
          )}
        </Panel>
      )}
      {dialog}
    </>
  );
}
