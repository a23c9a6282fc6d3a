import { IconAlertTriangle, IconCheck } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Tag } from '../components/tag';
import { CLOSE_DB, gradeOf, writeMargin } from './margin';

const LOOKS = {
  exceeded: { tone: 'red', icon: IconAlertTriangle },
  close: { tone: 'yellow', icon: IconCheck },
  clear: { tone: 'green', icon: IconCheck },
} as const;

/** An Annex 1 margin: negative when a limit is exceeded. */
export function MarginBadge({ marginDb }: { marginDb: number }): ReactNode {
  const { t } = useTranslation();
  const grade = gradeOf(marginDb);
  return (
    <span title={t(`screening.grades.${grade}`, { db: CLOSE_DB })}>
      <Tag {...LOOKS[grade]}>{writeMargin(marginDb)}</Tag>
    </span>
  );
}
