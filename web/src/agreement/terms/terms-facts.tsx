import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Schemas } from '../../api/client';
import { Facts } from '../../components/facts';
import { writeDay } from '../../i18n/days';

export function TermsFacts({ terms }: { terms: Schemas['TermsDto'] }): ReactNode {
  const { t } = useTranslation();
  const holidays = terms.holidays.map((day) => writeDay(day)).join(', ');
  return (
    <Facts
      facts={[
        [
          t('agreement.terms.response'),
          t('agreement.terms.fromLodging', { count: terms.responseDays }),
        ],
        [
          t('agreement.terms.reminder'),
          t('agreement.terms.fromReminder', { count: terms.reminderDays }),
        ],
        [
          t('agreement.terms.weekend'),
          terms.rollOver ? t('agreement.terms.rolls') : t('agreement.terms.stays'),
        ],
        [t('agreement.terms.holidays'), terms.rollOver && holidays],
      ]}
    />
  );
}
