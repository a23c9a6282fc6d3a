import {
  type Icon,
  IconArrowBackUp,
  IconBellRinging,
  IconCircleCheck,
  IconCircleX,
  IconClockCheck,
  IconClockExclamation,
  IconHourglass,
  IconListCheck,
} from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Tag, type Tone } from './tag';

export const STATUS_LOOKS = {
  'awaiting-response': { tone: 'blue', icon: IconHourglass },
  overdue: { tone: 'yellow', icon: IconClockExclamation },
  reminded: { tone: 'orange', icon: IconBellRinging },
  agreed: { tone: 'green', icon: IconCircleCheck },
  'agreed-with-conditions': { tone: 'teal', icon: IconListCheck },
  'deemed-positive': { tone: 'violet', icon: IconClockCheck },
  refused: { tone: 'red', icon: IconCircleX },
  withdrawn: { tone: 'gray', icon: IconArrowBackUp },
} satisfies Record<string, { tone: Tone; icon: Icon }>;

export type Status = keyof typeof STATUS_LOOKS;

export function StatusBadge({ status }: { status: Status }): ReactNode {
  const { t } = useTranslation();
  return <Tag {...STATUS_LOOKS[status]}>{t(`status.${status}`)}</Tag>;
}
