import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Panel } from '../components/panel';
import type { SlotProps } from '../features/slots';
import { ReportsTable, useReports } from './reports-table';

export function RequestPanel({ request }: SlotProps['request.main']): ReactNode {
  const { t } = useTranslation();
  const pages = useReports({ request: request.reference });
  // The reports of the request before must never stand under this one.
  if (!pages.data?.length || pages.isPlaceholderData) return null;
  return (
    <Panel title={t('reports.ofOperator')} description={t('reports.noAct')} flush>
      <ReportsTable pages={pages} />
    </Panel>
  );
}
