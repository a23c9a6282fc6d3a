import { Button } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useParams } from 'react-router';
import type { Country } from '../../../../src/domain/procedure/parties';
import { api, call } from '../../api/client';
import { useAdministrationName, useMe } from '../../api/session';
import { Columns } from '../../components/columns';
import { Day } from '../../components/day';
import { Facts } from '../../components/facts';
import { PageHeader } from '../../components/page-header';
import { Panel } from '../../components/panel';
import { Loaded } from '../../components/states';
import { ActDialog } from '../act-dialog';
import { ActList } from '../act-list';
import { DocumentLinks } from '../document-links';
import { ArrangementStatus, writeBand, writeDates } from './arrangement-parts';
import type { Arrangement } from './use-arrangements';

function ArrangementActs({ arrangement }: { arrangement: Arrangement }): ReactNode {
  const { t } = useTranslation();
  const own = useMe().administration;
  const nameOf = useAdministrationName();
  const [open, setOpen] = useState<{ act: 'approve' | 'revoke'; label: string; side?: Country }>();
  const approvals = arrangement.approvals
    .filter(({ mayApprove }) => mayApprove)
    .map(({ administration: side }) => ({
      act: 'approve' as const,
      side,
      label:
        side === own
          ? t('agreement.arrangements.approve')
          : t('agreement.arrangements.recordApproval', { name: nameOf(side) }),
    }));
  const revocation = {
    act: 'revoke' as const,
    side: undefined,
    label: t('agreement.arrangements.revoke'),
  };
  const path = { id: arrangement.id };
  return (
    <>
      {[...(arrangement.mayRevoke ? [revocation] : []), ...approvals].map((choice) => (
        <Button
          key={choice.label}
          variant={choice.side === own ? 'filled' : 'default'}
          onClick={() => setOpen(choice)}
        >
          {choice.label}
        </Button>
      ))}
      {open && (
        <ActDialog
          title={arrangement.title}
          confirmLabel={open.label}
          side={open.side}
          danger={open.act === 'revoke'}
          consequence={(day) => t(`agreement.arrangements.${open.act}Effect`, { day })}
          perform={(body, header) =>
            call(
              api.POST(`/api/v1/arrangements/{id}/${open.act}`, { params: { path, header }, body }),
            )
          }
          onClose={() => setOpen(undefined)}
        />
      )}
    </>
  );
}

function ArrangementPanels({ arrangement }: { arrangement: Arrangement }): ReactNode {
  const { t } = useTranslation();
  const nameOf = useAdministrationName();
  const { approvals, documents, acts, revokedOn } = arrangement;
  const side = (
    <Panel title={t('agreement.arrangements.approvals')}>
      <Facts
        facts={approvals.map(({ administration, approvedOn: day }) => [
          nameOf(administration),
          day
            ? t('agreement.arrangements.approvedOn', { day })
            : t('agreement.arrangements.notApproved'),
        ])}
      />
    </Panel>
  );
  return (
    <Columns side={side}>
      <Panel title={t('agreement.arrangements.particulars')}>
        <Facts
          facts={[
            [t('agreement.arrangements.operator.FR'), arrangement.frenchOperator],
            [t('agreement.arrangements.operator.ES'), arrangement.spanishOperator],
            [t('agreement.arrangements.band'), writeBand(arrangement)],
            [t('agreement.arrangements.dates'), writeDates(arrangement, t)],
            [t('agreement.arrangements.revokedOn'), revokedOn && <Day value={revokedOn} />],
            [
              t('agreement.arrangements.documents'),
              documents.length > 0 && <DocumentLinks documents={documents} />,
            ],
          ]}
        />
      </Panel>
      {acts.length > 0 && (
        <Panel title={t('agreement.history')}>
          <ActList acts={acts} />
        </Panel>
      )}
    </Columns>
  );
}

export function ArrangementPage(): ReactNode {
  const { t } = useTranslation();
  const { id = '' } = useParams();
  const query = useQuery({
    queryKey: ['arrangement', id],
    queryFn: () => call(api.GET('/api/v1/arrangements/{id}', { params: { path: { id } } })),
  });
  const { data } = query;
  const list = t('agreement.arrangements.title');
  return (
    <>
      <PageHeader
        title={data?.title ?? list}
        badge={data && <ArrangementStatus status={data.status} />}
        back={{ to: '/arrangements', label: list }}
      >
        {data && <ArrangementActs arrangement={data} />}
      </PageHeader>
      <Loaded query={query}>
        {(arrangement) => <ArrangementPanels arrangement={arrangement} />}
      </Loaded>
    </>
  );
}
