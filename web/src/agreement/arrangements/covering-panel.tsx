import { Anchor, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { Panel } from '../../components/panel';
import type { SlotProps } from '../../features/slots';

export function CoveringPanel({ request: { arrangements } }: SlotProps['request.side']): ReactNode {
  const { t } = useTranslation();
  if (arrangements.length === 0) return null;
  return (
    <Panel
      title={t('agreement.arrangements.covering', { count: arrangements.length })}
      description={t('agreement.arrangements.coveringHelp')}
    >
      <Stack gap="xs">
        {arrangements.map(({ id, title, frenchOperator, spanishOperator }) => (
          <div key={id} className="user-text">
            <Anchor component={Link} to={`/arrangements/${id}`} size="sm">
              {title}
            </Anchor>
            <Text size="xs" c="dimmed">{`${frenchOperator} · ${spanishOperator}`}</Text>
          </div>
        ))}
      </Stack>
    </Panel>
  );
}
