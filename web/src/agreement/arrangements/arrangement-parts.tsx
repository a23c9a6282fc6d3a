import type { TFunction } from 'i18next';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Tag, type Tone } from '../../components/tag';
import { writeNumber } from '../../i18n/numbers';
import type { Arrangement } from './use-arrangements';

const TONES: Record<Arrangement['status'], Tone> = {
  'awaiting-approval': 'yellow',
  upcoming: 'blue',
  'in-force': 'green',
  expired: 'gray',
  revoked: 'red',
};

export function ArrangementStatus({ status }: Pick<Arrangement, 'status'>): ReactNode {
  const { t } = useTranslation();
  return <Tag tone={TONES[status]}>{t(`agreement.arrangements.statuses.${status}`)}</Tag>;
}

export function writeBand({ fromMhz, toMhz }: Arrangement): string {
  return `${writeNumber(fromMhz)}–${writeNumber(toMhz, 'MHz')}`;
}

export function writeDates({ startsOn, endsOn }: Arrangement, t: TFunction): string {
  return endsOn
    ? t('agreement.arrangements.fromTo', { startsOn, endsOn })
    : t('agreement.arrangements.from', { startsOn });
}
