import { Group, Radio } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useAbsentSide, useAdministrationName, useMe, useToday } from '../../api/session';
import { DayInput } from '../../components/day-input';
import type { FieldsProps } from './act-fields';

export function WhoseAct({ input, set }: Omit<FieldsProps, 'errors'>): ReactNode {
  const { t } = useTranslation();
  const own = useMe().administration;
  const absent = useAbsentSide();
  const nameOf = useAdministrationName();
  if (!absent) return null;
  return (
    <Radio.Group
      label={t('acts.fields.whose')}
      value={input.onBehalfOf ?? own}
      onChange={(side) => set({ onBehalfOf: side === absent ? absent : undefined })}
    >
      <Group gap="8px 24px" mt={6}>
        <Radio value={absent} label={t('acts.fields.theirs', { name: nameOf(absent) })} />
        <Radio value={own} label={t('acts.fields.ours', { name: nameOf(own) })} />
      </Group>
    </Radio.Group>
  );
}

/** With both sides present nothing can be dated back, so this shows nothing. */
export function OccurredOn({ input, set, errors }: FieldsProps): ReactNode {
  const { t } = useTranslation();
  const today = useToday();
  if (!useAbsentSide()) return null;
  return (
    <DayInput
      label={t('acts.fields.occurredOn')}
      description={t('acts.fields.occurredOnHelp')}
      // The day of a letter decides what it can still do, so it is never assumed.
      required={input.onBehalfOf !== undefined}
      max={today}
      value={input.occurredOn}
      error={errors.occurredOn}
      onChange={(occurredOn) => set({ occurredOn })}
    />
  );
}
