import { Button, Group, Radio, Stack, Textarea, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { DayInput } from '../../components/day-input';
import { addDays } from '../../i18n/days';
import type { ActName } from '../parts/request';
import type { ActInput, Outcome } from './act-input';

export interface FieldsProps {
  input: ActInput;
  set: (changes: Partial<ActInput>) => void;
  errors: Partial<Record<string, string>>;
}

const OUTCOMES: Outcome[] = ['agreed', 'agreed-with-conditions', 'refused'];
const USUAL_EXTENSIONS = [15, 30, 60];

function Prose({
  input,
  set,
  errors,
  label,
  required = true,
}: FieldsProps & { label: string; required?: boolean }): ReactNode {
  return (
    <Textarea
      label={label}
      required={required}
      rows={4}
      resize="vertical"
      data-autofocus
      value={input.text}
      error={errors.text ?? errors.reason}
      onChange={({ currentTarget }) => set({ text: currentTarget.value })}
    />
  );
}

function ResponseFields(props: FieldsProps): ReactNode {
  const { t } = useTranslation();
  const { outcome } = props.input;
  return (
    <>
      <Radio.Group
        label={t('acts.fields.outcome')}
        required
        value={outcome}
        onChange={(value) => props.set({ outcome: value as Outcome })}
      >
        <Stack gap="xs" mt={6}>
          {OUTCOMES.map((value) => (
            <Radio key={value} value={value} label={t(`acts.outcomes.${value}`)} required />
          ))}
        </Stack>
      </Radio.Group>
      {outcome && (
        <Prose
          {...props}
          label={t(`acts.responseText.${outcome}`)}
          required={outcome !== 'agreed'}
        />
      )}
    </>
  );
}

/** Without `lastDay`, it is for several requests, each with its own. */
function ExtensionFields({ lastDay, ...props }: FieldsProps & { lastDay?: string }): ReactNode {
  const { t } = useTranslation();
  const { input, set, errors } = props;
  return (
    <>
      <DayInput
        label={t('acts.fields.until')}
        description={lastDay && t('acts.fields.lastDayNow', { day: lastDay })}
        required={!input.days}
        data-autofocus
        value={input.day}
        error={errors.until}
        onChange={(day) => set({ day, days: '' })}
      />
      {lastDay ? (
        <Group gap="xs" mt={-8}>
          {USUAL_EXTENSIONS.map((count) => (
            <Button
              key={count}
              variant="default"
              size="xs"
              onClick={() => set({ day: addDays(lastDay, count) })}
            >
              {t('acts.fields.moreDays', { count })}
            </Button>
          ))}
        </Group>
      ) : (
        <TextInput
          type="number"
          min={1}
          label={t('acts.fields.days')}
          value={input.days}
          error={errors.days}
          onChange={({ currentTarget }) => set({ days: currentTarget.value, day: '' })}
        />
      )}
      <Prose {...props} label={t('acts.fields.reason')} />
    </>
  );
}

/** What an act itself says. */
export function ActFields({
  act,
  lastDay,
  ...props
}: FieldsProps & { act: ActName; lastDay?: string }): ReactNode {
  const { t } = useTranslation();
  switch (act) {
    case 'respond':
      return <ResponseFields {...props} />;
    case 'propose-extension':
      return <ExtensionFields {...props} lastDay={lastDay} />;
    case 'ask-question':
      return <Prose {...props} label={t('acts.fields.question')} />;
    case 'answer-question':
      return <Prose {...props} label={t('acts.fields.answer')} />;
    case 'comment':
      return <Prose {...props} label={t('acts.fields.comment')} />;
    case 'withdraw':
      return <Prose {...props} label={t('acts.fields.reason')} />;
    case 'record-service-entry':
      return (
        <DayInput
          label={t('acts.fields.serviceDay')}
          required
          data-autofocus
          value={props.input.day}
          error={props.errors.date}
          onChange={(day) => props.set({ day })}
        />
      );
    default:
      return null;
  }
}
