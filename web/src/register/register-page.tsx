import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Navigate } from 'react-router';
import { useIsStaff } from '../api/session';
import { PageHeader } from '../components/page-header';
import { Slot } from '../features/slot';
import type { Filters } from '../requests/parts/request';
import { batchAddress, useFilters } from './filters';
import { RequestList } from './request-list';

export function RegisterPage(): ReactNode {
  const { t } = useTranslation();
  const isStaff = useIsStaff();
  const state = useFilters();
  const { batch, ...others } = state.filters;
  // Mails and bookmarks name a batch as a filter of the register.
  if (batch && isStaff) return <Navigate to={batchAddress(batch, others as Filters)} replace />;
  return (
    <>
      <PageHeader title={t('register.title')}>
        <Slot name="register.buttons" props={{ filters: state.filters }} />
      </PageHeader>
      <Stack>
        <RequestList title={t('register.title')} state={state} />
      </Stack>
    </>
  );
}
