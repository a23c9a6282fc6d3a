import { type ChangeEvent, useState } from 'react';
import { fieldErrors } from '../../i18n/problems';

export interface FieldProps {
  name: string;
  value: string;
  error: string | undefined;
  onChange: (change: string | ChangeEvent<HTMLInputElement | HTMLSelectElement>) => void;
}

export interface Fields<Values> {
  values: Values;
  names: string[];
  /** The properties of one input, with what the server found wrong in it. */
  field: (name: keyof Values & string) => FieldProps;
  reset: () => void;
}

/** A form of text fields that are named as the API names them. */
export function useFields<Values extends Record<string, string>>(
  initial: Values,
  error: unknown,
): Fields<Values> {
  const [values, setValues] = useState(initial);
  const errors = fieldErrors(error);
  return {
    values,
    names: Object.keys(initial),
    field: (name) => ({
      name,
      value: values[name]!,
      error: errors[name],
      onChange(change) {
        const value = typeof change === 'string' ? change : change.currentTarget.value;
        setValues((current) => ({ ...current, [name]: value }));
      },
    }),
    reset: () => setValues(initial),
  };
}
