import { ActionIcon, Group, NativeSelect } from '@mantine/core';
import { IconX } from '@tabler/icons-react';
import { type ReactNode, useId } from 'react';
import { useTranslation } from 'react-i18next';
import { STATION_FIELDS, type StationField } from '../../../src/domain/stations/characteristics';
import { characteristicText } from '../i18n/characteristics';
import { CharacteristicField } from '../station/station-field';
import { type StationValues, toValues } from '../station/station-values';

/** The characteristics that the user has chosen, as they are typed. */
export type Mended = Partial<StationValues>;

/** A station keeps its country, and one name for many would no longer tell them apart. */
const MENDABLE = STATION_FIELDS.filter((field) => field !== 'country' && field !== 'name');

export function MendedFields({
  mended,
  errors,
  onChange,
}: {
  mended: Mended;
  errors: Partial<Record<string, string>>;
  onChange: (mended: Mended) => void;
}): ReactNode {
  const { t } = useTranslation();
  const chosen = Object.keys(mended) as StationField[];
  const form = {
    id: useId(),
    values: { ...toValues({}), ...mended },
    set: (changes: Mended) => onChange({ ...mended, ...changes }),
    leave: () => undefined,
    errorOf: (field: StationField) => errors[`changes.${field}`],
    warningsOf: () => [],
  };
  const drop = (field: StationField): void => {
    const { [field]: _dropped, ...others } = mended;
    onChange(others);
  };
  return (
    <>
      {chosen.map((field) => (
        <Group key={field} align="start" wrap="nowrap" gap="xs">
          <div style={{ flex: 1 }}>
            <CharacteristicField form={form} name={field} />
          </div>
          <ActionIcon
            variant="default"
            size="input-sm"
            mt={25}
            aria-label={t('replacements.keep', { characteristic: characteristicText(field) })}
            onClick={() => drop(field)}
          >
            <IconX size={16} aria-hidden />
          </ActionIcon>
        </Group>
      ))}
      <NativeSelect
        label={chosen.length > 0 ? t('replacements.chooseAnother') : t('replacements.choose')}
        value=""
        data={[
          { value: '', label: t('common.choose') },
          ...MENDABLE.filter((field) => !chosen.includes(field)).map((value) => ({
            value,
            label: characteristicText(value),
          })),
        ]}
        onChange={({ currentTarget }) => form.set({ [currentTarget.value]: '' })}
      />
    </>
  );
}
