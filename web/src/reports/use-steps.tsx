import { Button, Group } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useIsStaff } from '../api/session';
import type { Report } from './report';
import { type Step, StepDialog } from './step-dialog';

interface Steps {
  /** The caller's steps on those of some reports that wait. `of` tells a screen reader which. */
  buttons: (reports: Report[], of: string) => ReactNode;
  open: (name: Step['name'], reports: Report[]) => void;
  /** It must stay on the page when nothing waits any more, since it shows the result. */
  dialog: ReactNode;
}

export function useSteps(): Steps {
  const { t } = useTranslation();
  const names: Step['name'][] = useIsStaff() ? ['confirm', 'return'] : ['withdraw'];
  const [step, setStep] = useState<Step>();
  const open: Steps['open'] = (name, reports) =>
    setStep({ name, ids: reports.map(({ id }) => id) });
  const buttons: Steps['buttons'] = (reports, of) => {
    const waiting = reports.filter(({ status }) => status === 'waiting');
    if (waiting.length === 0) return null;
    return (
      <Group gap={6} wrap="nowrap" className="no-print">
        {names.map((name) => (
          <Button
            key={name}
            variant="default"
            size="xs"
            aria-label={`${t(`reports.steps.${name}.name`)} · ${of}`}
            onClick={() => open(name, waiting)}
          >
            {t(`reports.steps.${name}.name`)}
          </Button>
        ))}
      </Group>
    );
  };
  const dialog = step && <StepDialog step={step} onClose={() => setStep(undefined)} />;
  return { buttons, open, dialog };
}
