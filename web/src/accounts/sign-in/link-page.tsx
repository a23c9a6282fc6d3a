import { Button } from '@mantine/core';
import { IconLinkOff } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link, useLocation } from 'react-router';
import { api, call } from '../../api/client';
import { ApiProblem } from '../../api/problem';
import { ACCOUNT_LINK } from '../../api/session';
import { PageHeader } from '../../components/page-header';
import { Panel } from '../../components/panel';
import { EmptyState, Loaded } from '../../components/states';
import { LinkForm } from './link-form';

function DeadLink(): ReactNode {
  const { t } = useTranslation();
  const signIn = (
    <Button component={Link} to="/sign-in" variant="default">
      {t('accounts.signIn.title')}
    </Button>
  );
  return (
    <>
      <PageHeader title={t('accounts.link.dead')} />
      <Panel>
        <EmptyState icon={IconLinkOff} title={t('codes.link-not-valid')} action={signIn}>
          {t('accounts.link.askAgain')}
        </EmptyState>
      </Panel>
    </>
  );
}

/** Where an invitation, a reset link and a first admin's link lead. */
export function LinkPage(): ReactNode {
  const secret = useLocation().hash.slice(1);
  const link = useQuery({
    queryKey: [ACCOUNT_LINK, secret],
    queryFn: () => call(api.POST('/api/v1/account-links/inspection', { body: { secret } })),
    // Once the password is chosen the link is used up, while signing in may have steps to go.
    staleTime: 'static',
    gcTime: 0,
  });
  if (link.error instanceof ApiProblem && [400, 404].includes(link.error.status)) {
    return <DeadLink />;
  }
  return <Loaded query={link}>{(found) => <LinkForm secret={secret} link={found} />}</Loaded>;
}
