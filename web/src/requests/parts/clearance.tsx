import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { type Status, STATUS_LOOKS } from '../../components/status-badge';
import { Tag } from '../../components/tag';
import type { Request } from './request';

/** The answers to an operator's question, "may I switch this station on?", by the statuses that give each. */
export const CLEARANCES = {
  cleared: ['agreed', 'deemed-positive'],
  conditions: ['agreed-with-conditions'],
  waiting: ['awaiting-response', 'overdue', 'reminded'],
  refused: ['refused'],
  withdrawn: ['withdrawn'],
} satisfies Record<string, [Status, ...Status[]]>;

export type Clearance = keyof typeof CLEARANCES;

export function ClearanceTag({ request }: { request: Request }): ReactNode {
  const { t } = useTranslation();
  if (request.superseded) return <Tag>{t('requests.clearance.superseded')}</Tag>;
  const [clearance, statuses] = Object.entries<Status[]>(CLEARANCES).find(([, list]) =>
    list.includes(request.status),
  )!;
  return <Tag {...STATUS_LOOKS[statuses[0]!]}>{t(`requests.clearance.${clearance}`)}</Tag>;
}
