import { Box, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { isStaff } from '../../../../src/modules/accounts/caller';
import { useAdministrationName, useMe } from '../../api/session';
import { Day } from '../../components/day';
import { Note } from '../../components/note';
import { Panel } from '../../components/panel';
import { ActButtons } from '../acts/act-buttons';
import { Proposal, Rectification } from '../acts/answered-matter';
import { ClearanceTag } from '../parts/clearance';
import { DaysLeft } from '../parts/due-day';
import { ownLetters } from '../parts/mending-step';
import type { Request } from '../parts/request';

function WhoActs({ request }: { request: Request }): ReactNode {
  const { t } = useTranslation();
  const me = useMe();
  const nameOf = useAdministrationName();
  const { actor } = request.explanation;
  if (!isStaff(me) || request.outcome) return <ClearanceTag clearance={request.clearance} />;
  const isAsked = request.actions.some(
    (act) => act === 'accept-extension' || act === 'answer-question',
  );
  const awaited =
    actor === me.administration || isAsked || ownLetters(request, me.administration).length > 0
      ? t('request.yourTurn')
      : actor && t('request.theirTurn', { name: nameOf(actor) });
  return (
    <Text size="sm" fw={650} c="blue.8">
      {awaited}
    </Text>
  );
}

/** Where a request stands, what comes next, and what this user may do. */
export function StandingPanel({ request }: { request: Request }): ReactNode {
  const { t } = useTranslation();
  const { deadline, outcome } = request;
  const pending = request.extensions.find(({ status }) => status === 'pending');
  const rectification = request.rectifications.find(({ status }) => status === 'pending');
  return (
    <Panel>
      <Group align="start" gap="12px 32px">
        <Box flex="1 1 360px" miw={0}>
          <WhoActs request={request} />
          <Text size="lg" mt={4} maw={820}>
            {request.explanation.next}
          </Text>
        </Box>
        {deadline && (
          <Box bg="gray.0" px="md" py="xs" bdrs="sm">
            <Text size="xs" c="dimmed">
              {t(`timeline.ends.${deadline.period}`)}
            </Text>
            <Text size="lg" fw={650}>
              <Day value={deadline.lastDay} />
            </Text>
            <DaysLeft lastDay={deadline.lastDay} today={request.today} />
          </Box>
        )}
      </Group>
      {outcome?.text && (
        <Box mt="sm">
          <Text size="sm" fw={600}>
            {t(`request.outcomeText.${outcome.status}`)}
          </Text>
          <p className="quotation user-text">{outcome.text}</p>
        </Box>
      )}
      {pending && (
        <Box mt="sm">
          <Proposal extension={pending} />
        </Box>
      )}
      {rectification && (
        <Box mt="sm">
          <Note kind="warning" title={t('register.rectificationPending')}>
            <Rectification rectification={rectification} />
          </Note>
        </Box>
      )}
      <ActButtons request={request} />
    </Panel>
  );
}
