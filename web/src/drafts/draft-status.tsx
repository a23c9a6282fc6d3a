import { IconArrowBackUp, IconCornerUpLeft, IconFileCheck, IconSend } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Tag } from '../components/tag';
import type { Draft } from './queries';

const LOOKS = {
  submitted: { tone: 'blue', icon: IconSend },
  returned: { tone: 'orange', icon: IconCornerUpLeft },
  lodged: { tone: 'gray', icon: IconFileCheck },
  withdrawn: { tone: 'gray', icon: IconArrowBackUp },
} as const;

export function DraftStatus({ status }: Pick<Draft, 'status'>): ReactNode {
  const { t } = useTranslation();
  return <Tag {...LOOKS[status]}>{t(`drafts.statuses.${status}`)}</Tag>;
}
