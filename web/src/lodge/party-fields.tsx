import { Autocomplete, Group, NativeSelect, Radio, Stack, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useAbsentSide, useAdministrationName, useMe, useToday } from '../api/session';
import type { Attached } from '../attachments/attachment-field';
import { DayInput } from '../components/day-input';

/** What a lodging says besides its station. */
export interface Details {
  /** It is the request of a side that takes part by correspondence. */
  incoming: boolean;
  operator: string;
  occurredOn: string;
  theirReference: string;
  attachments: Attached[];
  /** Why the request that it replaces is withdrawn. */
  reason: string;
}

export const DETAIL_FIELDS = ['operator', 'occurredOn', 'theirReference', 'reason'];

/** Whose request it is. A replacement keeps the requester and the operator of the request it replaces. */
export function PartyFields({
  details,
  set,
  errors,
  operators,
  replacing,
}: {
  details: Details;
  set: (changes: Partial<Details>) => void;
  errors: Partial<Record<string, string>>;
  operators: string[];
  replacing: boolean;
}): ReactNode {
  const { t } = useTranslation();
  const own = useMe().administration;
  const absent = useAbsentSide();
  const nameOf = useAdministrationName();
  const today = useToday();
  const operator = {
    label: t('requests.operator'),
    value: details.operator,
    error: errors.operator,
    disabled: replacing,
  };
  return (
    <Stack gap="sm">
      {absent && !replacing && (
        <Radio.Group
          label={t('lodge.whose')}
          value={String(details.incoming)}
          onChange={(value) => set({ incoming: value === 'true', operator: '' })}
        >
          <Group gap="8px 24px" mt={6}>
            <Radio value="false" label={t('lodge.ours', { name: nameOf(own) })} />
            <Radio value="true" label={t('lodge.theirs', { name: nameOf(absent) })} />
          </Group>
        </Radio.Group>
      )}
      {details.incoming ? (
        <Autocomplete
          {...operator}
          description={t('lodge.theirOperatorHelp')}
          data={operators}
          maxLength={100}
          onChange={(name) => set({ operator: name })}
        />
      ) : (
        <NativeSelect
          {...operator}
          description={t('lodge.operatorHelp')}
          data={[{ value: '', label: t('lodge.noOperator') }, ...operators]}
          onChange={({ currentTarget }) => set({ operator: currentTarget.value })}
        />
      )}
      {absent && (
        <>
          <DayInput
            label={details.incoming ? t('lodge.receivedOn') : t('lodge.sentOn')}
            description={details.incoming ? t('lodge.receivedOnHelp') : t('lodge.sentOnHelp')}
            required={details.incoming}
            max={today}
            value={details.occurredOn}
            error={errors.occurredOn}
            onChange={(occurredOn) => set({ occurredOn })}
          />
          <TextInput
            label={`${t('requests.theirReference')} ${t('common.optional')}`}
            value={details.theirReference}
            error={errors.theirReference}
            onChange={({ currentTarget }) => set({ theirReference: currentTarget.value })}
          />
        </>
      )}
    </Stack>
  );
}
