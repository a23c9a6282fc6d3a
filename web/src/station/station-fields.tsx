import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import {
  byField,
  FORM_GROUPS,
  STATION_FIELDS,
  type StationField,
} from '../../../src/domain/stations/characteristics';
import { ProblemAlert } from '../components/problem-alert';
import { CharacteristicField } from './station-field';
import classes from './station.module.css';
import type { StationForm } from './use-station-form';

function fieldsIn(group: string): StationField[] {
  const places = byField(({ formPlace }) => formPlace);
  const fields = STATION_FIELDS.filter((field) => places[field][0] === group);
  return fields.sort((one, other) => places[one][1] - places[other][1]);
}

/** The characteristics of Annex 3 as a form. Put it in a `Panel`, inside a `<form>`. */
export function StationFields({
  form,
  asides,
}: {
  form: StationForm;
  /** A line to show under some of the fields. */
  asides?: Partial<Record<StationField, string>>;
}): ReactNode {
  const { t } = useTranslation();
  return (
    <Stack gap="lg">
      {FORM_GROUPS.map((group) => (
        <fieldset key={group} className={classes.group}>
          <legend>{t(`station.groups.${group}`)}</legend>
          <div>
            {fieldsIn(group).map((name) => (
              <CharacteristicField key={name} form={form} name={name} aside={asides?.[name]} />
            ))}
          </div>
        </fieldset>
      ))}
      <ProblemAlert error={form.failure} />
    </Stack>
  );
}
