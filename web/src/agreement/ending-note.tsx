import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useToday } from '../api/session';
import { Note } from '../components/note';
import { useAgreement } from './use-agreement';

/** Says, while a notice under section 8 stands, from when nothing can be lodged. */
export function EndingNote(): ReactNode {
  const { t } = useTranslation();
  const today = useToday();
  const day = useAgreement().data?.endsOn;
  if (!day) return null;
  const title = today < day ? t('agreement.ends', { day }) : t('agreement.ended', { day });
  return (
    <Note kind="warning" title={title}>
      {t('agreement.endEffect')}
    </Note>
  );
}
