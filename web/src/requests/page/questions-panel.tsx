import { Box, Button, Group, Stack, Text } from '@mantine/core';
import { IconHelpCircle } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { useAdministrationName } from '../../api/session';
import { Panel } from '../../components/panel';
import { Tag } from '../../components/tag';
import type { Request } from '../parts/request';

export function QuestionsPanel({ request }: { request: Request }): ReactNode {
  const { t } = useTranslation();
  const nameOf = useAdministrationName();
  if (request.questions.length === 0) return null;
  return (
    <Panel title={t('request.questions.title')}>
      <Stack>
        {request.questions.map(({ id, text, askedOn, answer, answeredOn }) => (
          <div key={id}>
            <Text size="xs" c="dimmed">
              {t('request.questions.asked', { name: nameOf(request.affected), day: askedOn })}
            </Text>
            <Text size="sm" fw={600} className="user-text">
              {text}
            </Text>
            {answer === null ? (
              <Group gap="xs" mt={6}>
                <Tag tone="yellow" icon={IconHelpCircle}>
                  {t('request.questions.unanswered')}
                </Tag>
                {request.actions.includes('answer-question') && (
                  <Button
                    component={Link}
                    to={`?act=answer-question&question=${id}`}
                    replace
                    variant="default"
                    size="xs"
                    className="no-print"
                  >
                    {t('request.questions.answer')}
                  </Button>
                )}
              </Group>
            ) : (
              <Box className="quotation">
                <Text size="xs" c="dimmed">
                  {t('request.questions.answered', {
                    name: nameOf(request.requester),
                    day: answeredOn,
                  })}
                </Text>
                <div className="user-text">{answer}</div>
              </Box>
            )}
          </div>
        ))}
      </Stack>
    </Panel>
  );
}
