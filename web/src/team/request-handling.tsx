import { Button } from '@mantine/core';
import { IconCheck } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { SlotProps } from '../features/slots';
import { TRIAGES } from './handling';
import { HandlerButton, useHandling } from './handling-buttons';

/** Who handles one request, and how it is sorted while it is open. */
export function RequestHandling({ request }: SlotProps['request.steps']): ReactNode {
  const { t } = useTranslation();
  const scope = [request.reference];
  const { set } = useHandling(scope);
  const name = request.handler?.name;
  return (
    <>
      {request.deadline && (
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
      )}
      <HandlerButton
        scope={scope}
        label={name ? t('team.handledBy', { name }) : t('team.assign')}
      />
    </>
  );
}
