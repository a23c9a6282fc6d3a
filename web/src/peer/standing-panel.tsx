import { Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Facts } from '../components/facts';
import { Panel } from '../components/panel';
import { writeDay, writeInstant } from '../i18n/days';
import type { Request } from '../requests/parts/request';

export function PeerStandingPanel({ request: { peer } }: { request: Request }): ReactNode {
  const { t } = useTranslation();
  if (!peer?.standing) return null;
  const { standing, differences } = peer;
  const day = (value: string | null): string | null => value && writeDay(value);
  return (
    <Panel title={t('peer.standing.title')}>
      <Stack gap="xs">
        <Facts
          facts={[
            [t('peer.standing.status'), t(`status.${standing.status}`)],
            [t('peer.standing.lastDay'), day(standing.lastDay)],
            [t('peer.standing.inServiceFrom'), day(standing.inServiceFrom)],
            [t('peer.standing.inServiceUntil'), day(standing.inServiceUntil)],
            [t('peer.standing.signedAt'), writeInstant(standing.signedAt)],
          ]}
        />
        {standing.conditions && differences.length > 0 && (
          <p className="quotation user-text">{standing.conditions}</p>
        )}
        {differences.length === 0 && <Text size="sm">{t('peer.standing.same')}</Text>}
      </Stack>
    </Panel>
  );
}
