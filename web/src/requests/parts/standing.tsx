import { Group, Text } from '@mantine/core';
import type { TFunction } from 'i18next';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Tag } from '../../components/tag';
import { groupsOf } from '../../components/groups';
import { writeNumber } from '../../i18n/numbers';
import { looksOf } from './clearance';
import { type Request, reversalsOf } from './request';

type Stage = Pick<Request, 'status' | 'clearance'> & { requests?: number };

/** How some requests stand: one badge for each kind, with its count unless all stand alike. */
export function StageBadges({ stages }: { stages: Stage[] }): ReactNode {
  const { t } = useTranslation();
  const kinds = groupsOf(stages, (stage) => looksOf(stage).label);
  return (
    <Group gap={4}>
      {kinds.map(([, alike]) => {
        const { label, ...looks } = looksOf(alike[0]!);
        const count = alike.reduce((sum, { requests = 1 }) => sum + requests, 0);
        return (
          <Tag key={label} {...looks}>
            {t(label)}
            {kinds.length > 1 && ` · ${writeNumber(count)}`}
          </Tag>
        );
      })}
    </Group>
  );
}

function asidesOf(request: Request, t: TFunction): (string | false | null)[] {
  const isAsked = request.deadline && request.questions.some(({ answer }) => answer === null);
  return [
    request.extensions.at(-1)?.status === 'pending' && t('register.extensionPending'),
    isAsked && t('register.questionOpen'),
    request.inServiceFrom && !request.inServiceUntil && t('register.inService'),
    request.rectifications.at(-1)?.status === 'pending' && t('register.rectificationPending'),
    request.undispatched.length > 0 && request.holds.length === 0 && t('history.notDispatched'),
  ];
}

function alarmsOf(request: Request, t: TFunction): (string | false)[] {
  const holds = request.holds.map(({ code }) => t(`register.holds.${code}`)).join(', ');
  return [
    holds && (request.outcome ? holds : t('register.willBeHeld', { holds })),
    reversalsOf(request).length > 0 && t('requests.reversed'),
    request.warnings.some(({ code }) => code.startsWith('in-service-')) &&
      t('register.inServiceUncleared'),
  ];
}

/** Where a request stands, or all those of a site. A remark on only some of them says on how many. */
export function Standing({ requests }: { requests: Request[] }): ReactNode {
  const { t } = useTranslation();
  const write = (remarksOf: typeof asidesOf): string =>
    groupsOf(requests.flatMap((request) => remarksOf(request, t)).filter(Boolean), String)
      .map(([remark, { length }]) => (length < requests.length ? `${remark} (${length})` : remark))
      .join(' · ');
  return (
    <>
      <StageBadges stages={requests} />
      <Text size="xs" c="dimmed">
        {write(asidesOf)}
      </Text>
      <Text size="xs" c="red.7" fw={600}>
        {write(alarmsOf)}
      </Text>
    </>
  );
}
