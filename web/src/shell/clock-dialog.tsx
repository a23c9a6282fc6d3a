import { Button, Group } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call } from '../api/client';
import { useToday } from '../api/session';
import { useAction } from '../api/use-action';
import { ConfirmDialog } from '../components/confirm-dialog';
import { DayInput } from '../components/day-input';
import { addDays } from '../i18n/days';

const STEPS = [1, 7, 31];

export function ClockDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { t } = useTranslation();
  const today = useToday();
  const [day, setDay] = useState(addDays(today, 1));
  const move = useAction(
    (now: string) => call(api.PUT('/api/v1/sandbox/clock', { body: { now } })),
    onClose,
  );
  return (
    <ConfirmDialog
      title={t('shell.sandbox.move')}
      consequence={t('shell.sandbox.consequence')}
      confirmLabel={t('shell.sandbox.move')}
      action={move}
      onConfirm={() => move.mutate(`${day}T08:00:00.000Z`)}
      onClose={onClose}
    >
      <DayInput
        label={t('shell.sandbox.newDay')}
        required
        value={day}
        onChange={setDay}
        data-autofocus
      />
      <Group gap="xs">
        {STEPS.map((count) => (
          <Button
            key={count}
            variant="default"
            size="xs"
            onClick={() => setDay(addDays(today, count))}
          >
            {t('shell.sandbox.step', { count })}
          </Button>
        ))}
      </Group>
    </ConfirmDialog>
  );
}
