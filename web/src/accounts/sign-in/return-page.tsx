import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useEffect, useRef } from 'react';
import { useTranslation } from 'react-i18next';
import { useLocation, useNavigate, useParams } from 'react-router';
import type { Country } from '../../../../src/domain/procedure/parties';
import { api, call } from '../../api/client';
import { restartSession } from '../../api/session';
import { PageHeader } from '../../components/page-header';
import { ProblemAlert } from '../../components/problem-alert';
import { LoadingState } from '../../components/states';
import { ownPage } from './use-sign-in';
import { nextPage } from '../single-sign-on/provider';

/** Where a provider sends the browser. A browser sends our cookies with this page's call, not before. */
export function ReturnPage(): ReactNode {
  const { t } = useTranslation();
  const navigate = useNavigate();
  const administration = useParams().side!.toUpperCase() as Country;
  const query = useLocation().search || '?';
  const { mutate, error } = useMutation({
    async mutationFn() {
      await call(api.POST('/api/v1/single-sign-on/return', { body: { administration, query } }));
      await restartSession();
      await navigate(ownPage(nextPage()), { replace: true });
    },
  });
  // The provider's code works once, and in development React runs each effect twice.
  const isSent = useRef(false);
  useEffect(() => {
    if (!isSent.current) mutate();
    isSent.current = true;
  }, [mutate]);
  if (!error) return <LoadingState />;
  return (
    <>
      <PageHeader
        title={t('accounts.sso.failed')}
        back={{ to: ownPage(nextPage()), label: t('accounts.sso.back') }}
      />
      <ProblemAlert error={error} />
    </>
  );
}
