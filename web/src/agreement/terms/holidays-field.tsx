import { Button, Fieldset, Group, Input, Stack } from '@mantine/core';
import { IconPlus, IconX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { DayInput } from '../../components/day-input';

/** One field for each day, so that none can be typed and then forgotten to be added. */
export function HolidaysField({
  value,
  onChange,
  error,
}: {
  value: string[];
  onChange: (days: string[]) => void;
  error?: string;
}): ReactNode {
  const { t } = useTranslation();
  return (
    <Fieldset legend={t('agreement.terms.holidays')}>
      <Stack gap={6} align="flex-start">
        {value.map((day, index) => {
          const label = t('agreement.revision.holiday', { number: index + 1 });
          return (
            <Group key={index} gap="xs" align="flex-start" wrap="nowrap">
              <DayInput
                aria-label={label}
                required
                value={day}
                onChange={(changed) => onChange(value.with(index, changed))}
              />
              <Button
                variant="default"
                px="xs"
                aria-label={`${t('common.remove')} (${label})`}
                onClick={() => onChange(value.toSpliced(index, 1))}
              >
                <IconX size={16} aria-hidden />
              </Button>
            </Group>
          );
        })}
        <Button
          variant="default"
          leftSection={<IconPlus size={16} aria-hidden />}
          onClick={() => onChange([...value, ''])}
        >
          {t('agreement.revision.addHoliday')}
        </Button>
        {error && <Input.Error>{error}</Input.Error>}
      </Stack>
    </Fieldset>
  );
}
