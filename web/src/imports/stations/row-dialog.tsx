import { SimpleGrid, Textarea, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { STATION_FIELDS } from '../../../../src/domain/stations/characteristics';
import { codeText } from '../../i18n/problems';
import { Issues } from '../upload/issues';
import { RowForm } from '../upload/row-form';
import { type CorrectionProps, type Row, valueOf } from './corrections';
import { labelWithUnit } from './field-texts';

/** Every value of one row. Only those that are changed replace what the file says. */
export function RowDialog({
  row,
  corrections,
  onChange,
  onClose,
  only = STATION_FIELDS,
}: CorrectionProps & { row: Row; only?: readonly string[]; onClose: () => void }): ReactNode {
  const [typed, setTyped] = useState<Record<string, string>>({});
  const fields = ['operator', ...(corrections.onBehalfOf ? ['reference'] : []), ...only];
  const firstFaulty = fields.find((field) => row.errors.some((error) => error.field === field));
  return (
    <RowForm
      row={row.row}
      onApply={() => onChange({ fills: { ...corrections.fills, ...typed } })}
      onLeaveOut={() => onChange({ skip: [...corrections.skip, String(row.row)] })}
      onClose={onClose}
    >
      <Issues errors={row.errors.filter(({ field }) => field === 'row')} warnings={row.warnings} />
      <SimpleGrid cols={{ base: 1, xs: 2 }} verticalSpacing={4}>
        {fields.map((field) => {
          const key = `${row.row}:${field}`;
          const error = row.errors.find((issue) => issue.field === field);
          const Input = field === 'remarks' ? Textarea : TextInput;
          return (
            <Input
              key={field}
              label={labelWithUnit(field)}
              value={typed[key] ?? String(valueOf(row, field) ?? '')}
              error={error && !(key in typed) && codeText(error)}
              data-autofocus={field === firstFaulty || undefined}
              onChange={(event) => setTyped({ ...typed, [key]: event.currentTarget.value })}
            />
          );
        })}
      </SimpleGrid>
    </RowForm>
  );
}
