import { Button, Group, NativeSelect, Radio, Stack, Textarea, TextInput } from '@mantine/core';
import type { ReactElement, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { OFFICERS_MEANS } from '../../../../src/domain/procedure/events';
import { useToday } from '../../api/session';
import { AttachmentField } from '../../attachments/attachment-field';
import { DayInput } from '../../components/day-input';
import { addDays } from '../../i18n/days';
import { type Act, type ActInput, type Entry, isAddressed, type Outcome } from './act-input';
import { PostNote } from './post-note';
import { ACT_ROUTES } from './act-routes';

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
  name = 'text',
  required = true,
}: FieldsProps & {
  label: string;
  name?: 'text' | 'reason' | 'mistake';
  required?: boolean;
}): ReactNode {
  return (
    <Textarea
      label={label}
      required={required}
      rows={name === 'text' ? 4 : 2}
      resize="vertical"
      data-autofocus
      value={input[name]}
      error={errors[name]}
      onChange={({ currentTarget }) => set({ [name]: currentTarget.value })}
    />
  );
}

function ResponseFields({ label, ...props }: FieldsProps & { label: string }): ReactNode {
  const { t } = useTranslation();
  const { outcome } = props.input;
  return (
    <>
      <Radio.Group
        label={label}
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
      <Prose {...props} name="reason" label={t('acts.fields.reason')} />
    </>
  );
}

function DispatchFields({ input, set, errors }: FieldsProps): ReactNode {
  const { t } = useTranslation();
  return (
    <Group grow align="start" preventGrowOverflow={false}>
      <DayInput
        label={t('acts.fields.dispatchedOn')}
        required
        max={useToday()}
        value={input.day}
        error={errors.on}
        onChange={(day) => set({ day })}
      />
      <NativeSelect
        label={t('acts.fields.means')}
        data={OFFICERS_MEANS.map((value) => ({ value, label: t(`history.means.${value}`) }))}
        value={input.means}
        onChange={({ currentTarget }) => set({ means: currentTarget.value as ActInput['means'] })}
      />
    </Group>
  );
}

function ServiceDay({ input, set, errors, label }: FieldsProps & { label: string }): ReactNode {
  return (
    <DayInput
      label={label}
      required
      data-autofocus
      value={input.day}
      error={errors.date}
      onChange={(day) => set({ day })}
    />
  );
}

/** What an act itself says. */
function ActFields({
  act,
  lastDay,
  ...props
}: FieldsProps & { act: Act; lastDay?: string }): ReactElement | null {
  const { t } = useTranslation();
  const { form } = ACT_ROUTES[act];
  switch (form) {
    case 'response':
      return <ResponseFields {...props} label={t('acts.fields.outcome')} />;
    case 'rectification':
      return (
        <>
          <ResponseFields {...props} label={t('acts.fields.rectified')} />
          <Prose {...props} name="reason" label={t('acts.fields.whyRectify')} />
        </>
      );
    case 'dispatch':
      return <DispatchFields {...props} />;
    case 'extension':
      return <ExtensionFields {...props} lastDay={lastDay} />;
    case 'question':
    case 'answer':
    case 'comment':
      return <Prose {...props} label={t(`acts.fields.${form}`)} />;
    case 'reason':
      return <Prose {...props} name="reason" label={t('acts.fields.reason')} />;
    case 'service-day':
      return <ServiceDay {...props} label={t('acts.fields.serviceDay')} />;
    case 'service-end':
      return (
        <>
          <ServiceDay {...props} label={t('acts.fields.serviceEndDay')} />
          <Prose
            {...props}
            name="reason"
            label={t('acts.fields.optionalReason')}
            required={false}
          />
        </>
      );
    case 'none':
      return null;
  }
}

/** What an act says, its files, and whether it will reach the other side: for one request or for many. */
export function EntryFields(props: Entry & FieldsProps & { lastDay?: string }): ReactNode {
  const { t } = useTranslation();
  const { act, input, set, isCorrection } = props;
  return (
    <>
      <ActFields {...props} />
      {isCorrection && <Prose {...props} name="mistake" label={t('acts.fields.mistake')} />}
      <AttachmentField
        label={
          act === 'dispatch' ? t('acts.fields.proof') : input.onBehalfOf && t('acts.fields.letter')
        }
        shareable={act !== 'comment'}
        value={input.attachments}
        onChange={(attachments) => set({ attachments })}
      />
      {isAddressed(props) && <PostNote occurredOn={isCorrection ? '' : input.occurredOn} />}
    </>
  );
}
