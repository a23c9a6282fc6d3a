import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { useAdministrationName, useMe } from '../api/session';
import { Note } from '../components/note';
import { useArrangements } from './arrangements/use-arrangements';
import { EndingNote } from './ending-note';
import { useAgreement } from './use-agreement';

/** For the home page: what the agreement itself asks of this user's side. */
export function AgreementAlerts(): ReactNode {
  const { t } = useTranslation();
  const { administration: own } = useMe();
  const nameOf = useAdministrationName();
  const revision = useAgreement().data?.revisions.find(
    ({ status, proposedBy }) => status === 'pending' && proposedBy !== own,
  );
  const toApprove = useArrangements().data?.filter(
    ({ status, approvals }) =>
      status === 'awaiting-approval' &&
      approvals.some(({ administration, mayApprove }) => administration === own && mayApprove),
  );
  return (
    <>
      <EndingNote />
      {revision && (
        <Note>
          <Anchor component={Link} to="/agreement" inherit>
            {t('agreement.revision.awaits', {
              name: nameOf(revision.proposedBy),
              day: revision.effectiveFrom,
            })}
          </Anchor>
        </Note>
      )}
      {!!toApprove?.length && (
        <Note>
          <Anchor component={Link} to="/arrangements" inherit>
            {t('agreement.arrangements.await', { count: toApprove.length })}
          </Anchor>
        </Note>
      )}
    </>
  );
}
