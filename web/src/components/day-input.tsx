import { TextInput, type TextInputProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { isDay, writeDay } from '../i18n/days';

/**
 * The browser's own date field. Its order of day and month follows the browser and not the page,
 * so the chosen day is written out under it.
 */
export function DayInput({
  value,
  onChange,
  ...props
}: Omit<TextInputProps, 'value' | 'onChange'> & {
  value: string;
  onChange: (day: string) => void;
}): ReactNode {
  return (
    <TextInput
      type="date"
      max="2999-12-31"
      value={value}
      onChange={(event) => onChange(event.currentTarget.value)}
      inputContainer={(input) => (
        <>
          {input}
          {isDay(value) && <div className="field-echo">{writeDay(value)}</div>}
        </>
      )}
      {...props}
    />
  );
}
