import { TextInput } from '@mantine/core';
import { type ReactNode, useId } from 'react';
import { useTranslation } from 'react-i18next';
import type { Country } from '../../../../src/domain/procedure/parties';
import { useOperators } from '../../api/use-operators';

/** Free text with suggestions, since a side that takes part itself does not list its operators. */
export function OperatorInput({
  administration,
  onChange,
  ...props
}: {
  administration: Country;
  value: string;
  onChange: (name: string) => void;
  error?: string;
}): ReactNode {
  const { t } = useTranslation();
  const list = useId();
  const names = useOperators(administration);
  return (
    <div>
      <TextInput
        label={t(`agreement.arrangements.operator.${administration}`)}
        required
        list={list}
        autoComplete="off"
        onChange={(event) => onChange(event.currentTarget.value)}
        {...props}
      />
      <datalist id={list}>
        {names.map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
    </div>
  );
}
