import { Checkbox, NumberInput, SimpleGrid } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call, type Schemas } from '../../api/client';
import { DayInput } from '../../components/day-input';
import { ActDialog } from '../act-dialog';
import { HolidaysField } from './holidays-field';

const LENGTHS = { responseDays: 'response', reminderDays: 'reminder' } as const;

export function ProposeRevisionDialog({
  terms,
  onClose,
}: {
  terms: Schemas['TermsDto'];
  onClose: () => void;
}): ReactNode {
  const { t } = useTranslation();
  const [fields, setFields] = useState({ ...terms, effectiveFrom: '' });
  const set = (change: Partial<typeof fields>): void => setFields({ ...fields, ...change });
  return (
    <ActDialog
      title={t('agreement.revision.proposeTitle')}
      confirmLabel={t('agreement.revision.proposeConfirm')}
      consequence={() => t('agreement.revision.proposeEffect')}
      fields={{ ...fields, holidays: fields.rollOver ? fields.holidays : [] }}
      perform={(body, header) =>
        call(api.POST('/api/v1/agreement/revisions', { params: { header }, body }))
      }
      onClose={onClose}
    >
      {(errors) => (
        <>
          <DayInput
            label={t('agreement.revision.effectiveFrom')}
            required
            value={fields.effectiveFrom}
            onChange={(effectiveFrom) => set({ effectiveFrom })}
            error={errors.effectiveFrom}
          />
          <SimpleGrid cols={{ base: 1, xs: 2 }}>
            {(['responseDays', 'reminderDays'] as const).map((name) => (
              <NumberInput
                key={name}
                label={t('agreement.revision.inDays', {
                  period: t(`agreement.terms.${LENGTHS[name]}`),
                })}
                required
                hideControls
                allowDecimal={false}
                allowNegative={false}
                value={fields[name] || ''}
                onChange={(days) => set({ [name]: Number(days) })}
                error={errors[name]}
              />
            ))}
          </SimpleGrid>
          <Checkbox
            label={t('agreement.revision.rollOver')}
            checked={fields.rollOver}
            onChange={(event) => set({ rollOver: event.currentTarget.checked })}
          />
          {fields.rollOver && (
            <HolidaysField
              value={fields.holidays}
              onChange={(holidays) => set({ holidays })}
              error={errors.holidays}
            />
          )}
        </>
      )}
    </ActDialog>
  );
}
