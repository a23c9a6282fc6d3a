import { Button } from '@mantine/core';
import { IconCheck } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { SlotProps } from '../features/slots';
import { TRIAGES } from './handling';
import { HandlerButton, useHandling } from './handling-buttons';

export function RequestHandler({ request }: SlotProps['request.buttons']): ReactNode {
  const { t } = useTranslation();
  const name = request.handler?.name;
  return (
    <HandlerButton
      size="sm"
      scope={[request.reference]}
      label={name ? t('team.handledBy', { name }) : t('team.assign')}
    />
  );
}

export function RequestTriage({ request }: SlotProps['request.steps']): ReactNode {
  const { t } = useTranslation();
  const { set } = useHandling([request.reference]);
  if (!request.deadline) return null;
  return (
    <Button.Group aria-label={t('team.sort')}>
      {TRIAGES.map((triage) => (
        <Button
          key={triage}
          size="xs"
          variant="default"
          aria-pressed={request.triage === triage}
          leftSection={request.triage === triage && <IconCheck size={14} aria-hidden />}
          bg={request.triage === triage ? 'blue.1' : undefined}
          onClick={() => set({ triage })}
        >
          {t(`team.sortAs.${triage}`)}
        </Button>
      ))}
    </Button.Group>
  );
}
