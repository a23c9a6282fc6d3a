import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Note } from '../components/note';
import type { Certificate } from './use-certificates';

export function SupersededNote({ certificate }: { certificate: Certificate }): ReactNode {
  const { t } = useTranslation();
  const { superseded, outcomeOn } = certificate;
  if (!superseded) return null;
  return (
    <Note
      kind={['replaced', 'service-ended'].includes(superseded.cause) ? 'warning' : 'danger'}
      title={t('evidence.superseded.title', { day: outcomeOn })}
    >
      {t(`evidence.superseded.${superseded.cause}`, {
        day: superseded.on,
        reference: superseded.replacedBy,
      })}
    </Note>
  );
}
