import { Group, NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useAbsentSide, useAdministrationName, useMe, useToday } from '../../api/session';
import { PastDayInput } from '../upload/past-day-input';
import { type CorrectionProps, NO_CORRECTIONS } from './corrections';

/** Each question is asked only of a file that raises it, by one of these codes. */
const QUESTIONS = [
  {
    name: 'decimalMark',
    values: ['comma', 'point'],
    codes: ['number-ambiguous', 'number-assumed'],
  },
  {
    name: 'dateOrder',
    values: ['day-first', 'month-first'],
    codes: ['date-ambiguous', 'date-month-first'],
  },
] as const;

export function FileOptions({
  preview,
  corrections,
  onChange,
  isLodged = true,
}: CorrectionProps & { isLodged?: boolean }): ReactNode {
  const { t } = useTranslation();
  const { administration } = useMe();
  const absentSide = useAbsentSide();
  const absent = isLodged && absentSide;
  const today = useToday();
  const nameOf = useAdministrationName();
  const raised = new Set(
    preview.rows.flatMap((row) => [...row.errors, ...row.warnings].map(({ code }) => code)),
  );
  const questions = QUESTIONS.filter(
    ({ name, codes }) => corrections[name] || codes.some((code) => raised.has(code)),
  );
  const hasSheets = preview.sheets.length > 1;
  if (!absent && !hasSheets && questions.length === 0) return null;
  return (
    <Group align="flex-start">
      {absent && (
        <>
          <NativeSelect
            label={t('imports.options.requester')}
            value={corrections.onBehalfOf ?? ''}
            onChange={(event) =>
              onChange({ onBehalfOf: event.currentTarget.value, onlyNeedingCoordination: false })
            }
            data={[
              { value: '', label: nameOf(administration) },
              {
                value: absent,
                label: t('imports.options.byCorrespondence', { name: nameOf(absent) }),
              },
            ]}
          />
          <PastDayInput
            label={
              corrections.onBehalfOf ? t('imports.fields.occurredOn') : t('imports.options.sentOn')
            }
            description={corrections.onBehalfOf ? undefined : t('imports.options.sentOnHelp')}
            day={corrections.occurredOn}
            // The field starts at today, so today must declare nothing even when it is typed again.
            onDay={(day) => onChange({ occurredOn: day === today ? undefined : day })}
          />
        </>
      )}
      {hasSheets && (
        <NativeSelect
          label={t('imports.options.sheet')}
          value={corrections.sheet ?? preview.sheet ?? ''}
          data={preview.sheets}
          onChange={(event) => onChange({ ...NO_CORRECTIONS, sheet: event.currentTarget.value })}
        />
      )}
      {questions.map(({ name, values }) => (
        <NativeSelect
          key={name}
          label={t(`imports.options.${name}`)}
          value={corrections[name] ?? ''}
          onChange={(event) => onChange({ [name]: event.currentTarget.value })}
          data={[
            { value: '', label: t('common.choose') },
            ...values.map((value) => ({ value, label: t(`imports.options.${value}`) })),
          ]}
        />
      ))}
    </Group>
  );
}
