import { TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useId } from 'react';
import { useTranslation } from 'react-i18next';
import type { Country } from '../../../../src/procedure/parties';
import { api, call } from '../../api/client';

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
  const query = { administration, limit: 200 };
  const { data } = useQuery({
    queryKey: ['operator-suggestions', administration],
    queryFn: () => call(api.GET('/api/v1/operators', { params: { query } })),
  });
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
        {data?.items.map(({ id, name }) => (
          <option key={id} value={name} />
        ))}
      </datalist>
    </div>
  );
}
