import { Checkbox, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useAdministrationName } from '../api/session';
import { type Column, DataTable } from '../components/data-table';
import { Day } from '../components/day';
import { writeNumber } from '../i18n/numbers';
import { RequestBadge } from '../requests/parts/clearance';
import { DueDay } from '../requests/parts/due-day';
import { type Request, reversalsOf } from '../requests/parts/request';
import { RequestName } from '../requests/parts/request-name';
import { MarginBadge } from '../screening/margin-badge';
import type { Selection } from './bulk/use-selection';
import { characteristicText } from '../i18n/characteristics';

function Standing({ request }: { request: Request }): ReactNode {
  const { t } = useTranslation();
  const isPending = request.extensions.at(-1)?.status === 'pending';
  const isAsked = request.deadline && request.questions.some(({ answer }) => answer === null);
  const asides = [
    isPending && t('register.extensionPending'),
    isAsked && t('register.questionOpen'),
    request.inServiceFrom && t('register.inService'),
    request.rectifications.at(-1)?.status === 'pending' && t('register.rectificationPending'),
    request.undispatched.length > 0 && request.holds.length === 0 && t('history.notDispatched'),
  ];
  const holds = request.holds.map(({ code }) => t(`register.holds.${code}`)).join(', ');
  const alarms = [
    holds && (request.outcome ? holds : t('register.willBeHeld', { holds })),
    reversalsOf(request).length > 0 && t('requests.reversed'),
    request.warnings.some(({ code }) => code.startsWith('in-service-')) &&
      t('register.inServiceUncleared'),
  ];
  return (
    <>
      <RequestBadge request={request} />
      <Text size="xs" c="dimmed">
        {asides.filter(Boolean).join(' · ')}
      </Text>
      <Text size="xs" c="red.7" fw={600}>
        {alarms.filter(Boolean).join(' · ')}
      </Text>
    </>
  );
}

export function RegisterTable({
  requests,
  selection,
}: {
  requests: Request[];
  selection?: Selection;
}): ReactNode {
  const { t } = useTranslation();
  const nameOf = useAdministrationName();
  const choice = ({ has, set, requests: chosen }: Selection): Column<Request> => ({
    label: t('register.select'),
    width: 44,
    header: (
      <Checkbox
        aria-label={t('register.selectListed')}
        checked={requests.every(has)}
        indeterminate={chosen.length > 0 && !requests.every(has)}
        onChange={() => set(requests.every(has) ? [] : requests)}
      />
    ),
    cell: (request) => (
      <Checkbox
        aria-label={t('register.selectOne', { reference: request.reference })}
        checked={has(request)}
        onChange={() =>
          set(has(request) ? chosen.filter(({ id }) => id !== request.id) : [...chosen, request])
        }
      />
    ),
  });
  const columns: Column<Request>[] = [
    { label: t('requests.station'), cell: (request) => <RequestName request={request} /> },
    {
      label: t('register.lodged'),
      cell: ({ lodgedOn, requester }) => (
        <>
          <Day value={lodgedOn} short />
          <Text size="xs" c="dimmed">
            {t('register.by', { name: nameOf(requester) })}
          </Text>
        </>
      ),
    },
    {
      label: characteristicText('frequencyMhz'),
      align: 'right',
      cell: ({ station }) => writeNumber(station.frequencyMhz, 'MHz'),
    },
    {
      label: t('register.margin'),
      align: 'right',
      cell: ({ marginDb }) => marginDb !== null && <MarginBadge marginDb={marginDb} />,
    },
    { label: t('requests.status'), cell: (request) => <Standing request={request} /> },
    { label: t('requests.lastDay'), cell: (request) => <DueDay request={request} /> },
  ];
  return (
    <DataTable
      caption={t('register.title')}
      columns={selection ? [choice(selection), ...columns] : columns}
      rows={requests}
      rowKey={({ id }) => id}
    />
  );
}
