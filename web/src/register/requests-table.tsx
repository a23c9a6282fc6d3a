import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { OnBehalfMark } from '../requests/parts/on-behalf-mark';
import type { Request } from '../requests/parts/request';
import { RequestName } from '../requests/parts/request-name';
import { type SiteColumn, SiteTable, type SiteTableProps } from '../sites/site-table';

/** A column that says the same kind of thing of one request and of a site's. */
export function ofRequests(
  label: string,
  show: (requests: Request[]) => ReactNode,
  looks?: Partial<SiteColumn<Request>>,
): SiteColumn<Request> {
  return { label, cell: (request) => show([request]), summary: show, ...looks };
}

/** Requests folded into sites, with these columns after the name and the sector. */
export function RequestsTable(
  props: Omit<SiteTableProps<Request>, 'name' | 'stationOf' | 'rowKey'>,
): ReactNode {
  const { t } = useTranslation();
  const summary = (requests: Request[]): ReactNode => (
    <>
      {[t('register.count', { count: requests.length }), requests[0]!.operator]
        .filter(Boolean)
        .join(' · ')}
      {requests.some(({ recordedOnBehalf }) => recordedOnBehalf) && <OnBehalfMark />}
    </>
  );
  return (
    <SiteTable
      {...props}
      name={{
        label: t('requests.station'),
        width: '25%',
        cell: (request) => <RequestName request={request} />,
        summary,
      }}
      stationOf={({ station }) => station}
      rowKey={({ reference }) => reference}
    />
  );
}
