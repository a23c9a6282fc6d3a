import { Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '../api/client';
import { useAdministrationName } from '../api/session';
import { DocumentLinks } from './document-links';

/** Who did what to a revision, a notice or an arrangement, and on whose word. */
export function ActList({ acts }: { acts: Schemas['AgreementActDto'][] }): ReactNode {
  const { t } = useTranslation();
  const nameOf = useAdministrationName();
  return (
    <Stack gap="xs">
      {acts.map((act, index) => {
        const name = nameOf(act.administration);
        const record = { name, user: act.recordedBy, day: act.recordedAt };
        return (
          <div key={index}>
            <Text size="sm">{t(`agreement.acts.${act.type}`, { name, day: act.occurredOn })}</Text>
            <Text size="xs" c="dimmed">
              {act.signedWith
                ? t('peer.signedBy', { name })
                : act.onBehalf
                  ? t('agreement.act.recordedFor', record)
                  : t('agreement.act.recordedBy', record)}
            </Text>
            {act.reason && (
              <Text size="sm" className="user-text" fs="italic">
                {act.reason}
              </Text>
            )}
            <DocumentLinks documents={act.attachments} />
          </div>
        );
      })}
    </Stack>
  );
}
