import { Button, SimpleGrid, TextInput } from '@mantine/core';
import { type FormEvent, type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useIsStaff } from '../../api/session';
import { Panel } from '../../components/panel';
import { type CorrectionProps, gapsOf } from './corrections';
import { labelWithUnit } from './field-texts';

/** One value for every row that lacks it. */
export function GapsPanel({ preview, corrections, onChange }: CorrectionProps): ReactNode {
  const { t } = useTranslation();
  const [typed, setTyped] = useState<Record<string, string>>({});
  const gaps = gapsOf(preview);
  const withoutOperator = preview.rows.filter(({ operator }) => !operator).length;
  if (useIsStaff() && withoutOperator > 0) gaps.set('operator', withoutOperator);
  const filled = Object.keys(corrections.fills).filter((key) => !key.includes(':'));
  const fields = [...new Set([...filled, ...gaps.keys()])];
  if (fields.length === 0) return null;

  function apply(event: FormEvent): void {
    event.preventDefault();
    const fills = Object.entries({ ...corrections.fills, ...typed });
    onChange({
      fills: Object.fromEntries(fills.filter(([key, value]) => value.trim() || key.includes(':'))),
    });
    setTyped({});
  }
  return (
    <Panel title={t('imports.gaps.title')} description={t('imports.gaps.description')}>
      <form onSubmit={apply}>
        <SimpleGrid cols={{ base: 1, sm: 2, lg: 4 }} mb="md">
          {fields.map((field) => (
            <TextInput
              key={field}
              label={
                field === 'operator'
                  ? `${labelWithUnit(field)} ${t('common.optional')}`
                  : labelWithUnit(field)
              }
              description={
                gaps.has(field)
                  ? t('imports.gaps.missing', { count: gaps.get(field) })
                  : t('imports.gaps.filled')
              }
              value={typed[field] ?? corrections.fills[field] ?? ''}
              onChange={(event) => setTyped({ ...typed, [field]: event.currentTarget.value })}
            />
          ))}
        </SimpleGrid>
        <Button type="submit" variant="default" disabled={Object.keys(typed).length === 0}>
          {t('imports.gaps.apply')}
        </Button>
      </form>
    </Panel>
  );
}
