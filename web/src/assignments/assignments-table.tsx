import { Anchor, Group, Text } from '@mantine/core';
import { IconAntenna, IconAntennaOff } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import type { Schemas } from '../api/client';
import { useAdministrationName } from '../api/session';
import { Tag } from '../components/tag';
import { writeDay } from '../i18n/days';
import { requestAddress } from '../requests/parts/request';
import { StageBadges } from '../requests/parts/standing';
import type { Site } from '../sites/site';
import { SiteTable } from '../sites/site-table';
import { Tally } from '../sites/tally';

export type Assignment = Schemas['AssignmentDto'];

function RequestLink({
  reference,
  children = reference,
}: {
  reference: string;
  children?: string;
}): ReactNode {
  return (
    <Anchor
      component={Link}
      to={requestAddress({ reference })}
      inherit
      underline="hover"
      className="user-text"
    >
      {children}
    </Anchor>
  );
}

function serviceOf({ onAir, onAirUnder }: Assignment): 'on-air' | 'as-before' | 'not-on-air' {
  return onAir ? 'on-air' : onAirUnder ? 'as-before' : 'not-on-air';
}

const TONES = { 'on-air': 'blue', 'as-before': 'red', 'not-on-air': 'gray' } as const;

function OnAir({ of }: { of: Assignment }): ReactNode {
  const { t } = useTranslation();
  const service = serviceOf(of);
  return (
    <Tag tone={TONES[service]} icon={service === 'not-on-air' ? IconAntennaOff : IconAntenna}>
      {t(`assignments.services.${service}`)}
    </Tag>
  );
}

function Conditions({ assignments }: { assignments: Assignment[] }): ReactNode {
  return [...new Set(assignments.flatMap(({ conditions }) => conditions ?? []))].map((text) => (
    <Text key={text} size="xs" className="user-text">
      {text}
    </Text>
  ));
}

export function AssignmentsTable({ sites }: { sites: Site<Assignment>[] }): ReactNode {
  const { t } = useTranslation();
  const nameOf = useAdministrationName();
  const whose = ({ requester, operator }: Assignment): string => operator ?? nameOf(requester);
  const aside = (text: string | null): ReactNode => (
    <Text size="xs" c="dimmed" className="user-text">
      {text}
    </Text>
  );
  return (
    <SiteTable
      caption={t('assignments.title')}
      sites={sites}
      stationOf={({ station }) => station}
      rowKey={({ reference }) => reference}
      name={{
        label: t('requests.station'),
        width: '25%',
        cell: (one) => (
          <>
            <Text size="sm" fw={600}>
              <RequestLink reference={one.reference}>{one.station.name}</RequestLink>
            </Text>
            {aside(`${one.reference} · ${whose(one)}`)}
          </>
        ),
        summary: (all) => `${t('assignments.count', { count: all.length })} · ${whose(all[0]!)}`,
      }}
      columns={[
        {
          label: t('assignments.agreement'),
          width: '26%',
          cell: (one) => (
            <>
              <StageBadges stages={[one]} />
              {aside(writeDay(one.outcomeOn))}
              <Conditions assignments={[one]} />
            </>
          ),
          summary: (all) => (
            <>
              <StageBadges stages={all} />
              <Conditions assignments={all} />
            </>
          ),
        },
        {
          label: t('assignments.service'),
          cell: (one) => (
            <>
              <OnAir of={one} />
              {aside(one.inServiceFrom && t('assignments.since', { day: one.inServiceFrom }))}
            </>
          ),
          summary: (all) => (
            <Tally rows={all} valueOf={serviceOf} badge={(one) => <OnAir of={one} />} />
          ),
        },
        {
          label: t('request.replaces'),
          cell: ({ line }) =>
            line.length > 0 && (
              <Group gap="0 8px" fz="xs" lh="24px">
                {line.map((reference) => (
                  <RequestLink key={reference} reference={reference} />
                ))}
              </Group>
            ),
        },
      ]}
    />
  );
}
