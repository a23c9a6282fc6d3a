import { IconSignature } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Country } from '../../../../src/domain/procedure/parties';
import { useAdministrationName } from '../../api/session';
import { Tag } from '../../components/tag';

/** For what the other side's own installation signed, which is more than one side's word. */
export function SignedTag({ by }: { by: Country }): ReactNode {
  const { t } = useTranslation();
  const nameOf = useAdministrationName();
  return <Tag icon={IconSignature}>{t('peer.signedBy', { name: nameOf(by) })}</Tag>;
}
