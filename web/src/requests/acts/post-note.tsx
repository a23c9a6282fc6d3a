import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useAbsentSide, useAdministrationName, useInstallation } from '../../api/session';
import { Note } from '../../components/note';

/** Beside one's own act. Without mail, a side by correspondence hears of it only if somebody sends the letter. */
export function PostNote(): ReactNode {
  const { t } = useTranslation();
  const absent = useAbsentSide();
  const { mail } = useInstallation();
  const nameOf = useAdministrationName();
  if (!absent || mail) return null;
  return <Note kind="warning">{t('acts.sendItYourself', { name: nameOf(absent) })}</Note>;
}
