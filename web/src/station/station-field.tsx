import { NativeSelect, Text, Textarea, TextInput } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import type { ChangeEvent, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { CHARACTERISTICS, type StationField } from '../../../src/domain/stations/characteristics';
import { OMNIDIRECTIONAL } from '../../../src/domain/stations/pattern';
import { POLARISATIONS } from '../../../src/domain/stations/station';
import { DayInput } from '../components/day-input';
import { writeNumber } from '../i18n/numbers';
import { readCoordinate, writeSexagesimal } from './coordinates';
import classes from './station.module.css';
import type { StationForm } from './use-station-form';
import { characteristicText } from '../i18n/characteristics';

interface Props {
  form: Pick<StationForm, 'id' | 'values' | 'set' | 'leave' | 'errorOf' | 'warningsOf'>;
  name: StationField;
}

function Control({ form, name }: Props): ReactNode {
  const { t } = useTranslation();
  const { letter, unit, optional } = CHARACTERISTICS[name];
  const value = form.values[name];
  const isAllRound = form.values.horizontalPattern.trim().toUpperCase() === OMNIDIRECTIONAL;
  const shared = {
    id: form.id + name,
    name,
    label: `${letter ? `${letter}) ` : ''}${characteristicText(name)}${optional ? ` ${t('common.optional')}` : ''}`,
    description: characteristicText(name, 'formHelp'),
    error: form.errorOf(name),
    'aria-required': !optional && !(name === 'azimuthDeg' && isAllRound),
    inputWrapperOrder: ['label', 'input', 'error', 'description'] as (
      'label' | 'input' | 'error' | 'description'
    )[],
    value,
    onBlur: () => form.leave(name),
    onChange: (event: ChangeEvent<{ value: string }>) =>
      form.set({ [name]: event.currentTarget.value }),
  };
  switch (name) {
    case 'country':
      return <TextInput {...shared} value={t(`country.${value}`)} readOnly variant="filled" />;
    case 'polarisation': {
      const kinds = POLARISATIONS.map((code) => ({
        value: code,
        label: `${code} – ${t(`station.polarisations.${code}`)}`,
      }));
      return (
        <NativeSelect {...shared} data={[{ value: '', label: t('common.choose') }, ...kinds]} />
      );
    }
    case 'serviceDate':
      return <DayInput {...shared} onChange={(serviceDate) => form.set({ serviceDate })} />;
    case 'remarks':
      return <Textarea {...shared} rows={2} resize="vertical" />;
    case 'latitude':
    case 'longitude': {
      const degrees = readCoordinate(value, name);
      // Shows how it was read, above all east or west.
      const description =
        degrees === undefined
          ? shared.description
          : `${writeNumber(degrees, '°')} = ${writeSexagesimal(degrees, name, t('station.west'))}`;
      return <TextInput {...shared} description={description} autoComplete="off" />;
    }
    default:
      return (
        <TextInput
          {...shared}
          autoComplete="off"
          spellCheck={false}
          rightSection={
            unit && (
              <Text size="xs" c="dimmed">
                {unit}
              </Text>
            )
          }
          rightSectionWidth={44}
          rightSectionPointerEvents="none"
        />
      );
  }
}

/** One characteristic, with its help, its error and its warnings. */
export function CharacteristicField({ form, name, aside }: Props & { aside?: string }): ReactNode {
  return (
    <div className={classes.field} data-field={name}>
      <Control form={form} name={name} />
      {aside && (
        <Text size="xs" fw={650} c="blue.8" mt={4} className="user-text">
          {aside}
        </Text>
      )}
      {form.warningsOf(name).map((warning) => (
        <p key={warning} className={classes.warning} role="status">
          <IconAlertTriangle size={14} aria-hidden />
          {warning}
        </p>
      ))}
    </div>
  );
}
