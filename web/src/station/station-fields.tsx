import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { ProblemAlert } from '../components/problem-alert';
import type { FieldName } from './fields';
import { StationField } from './station-field';
import classes from './station.module.css';
import type { StationForm } from './use-station-form';

const GROUPS: Record<string, FieldName[]> = {
  site: ['name', 'country', 'latitude', 'longitude', 'effectiveHeightM', 'antennaHeightM'],
  carrier: ['frequencyMhz', 'codeGroup', 'erpDbw', 'emission'],
  antenna: ['azimuthDeg', 'tiltDeg', 'horizontalPattern', 'verticalPattern', 'polarisation'],
  service: ['coverageRadiusKm', 'serviceDate', 'remarks'],
};

/** The characteristics of Annex 3 as a form. Put it in a `Panel`, inside a `<form>`. */
export function StationFields({ form }: { form: StationForm }): ReactNode {
  const { t } = useTranslation();
  return (
    <Stack gap="lg">
      {Object.entries(GROUPS).map(([group, names]) => (
        <fieldset key={group} className={classes.group}>
          <legend>{t(`station.groups.${group}`)}</legend>
          <div>
            {names.map((name) => (
              <StationField key={name} form={form} name={name} />
            ))}
          </div>
        </fieldset>
      ))}
      <ProblemAlert error={form.failure} />
    </Stack>
  );
}
