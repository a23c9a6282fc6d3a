import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { useAdministrationName, useIsStaff } from '../../api/session';
import { Facts } from '../../components/facts';
import { Panel } from '../../components/panel';
import { LinkedRequest } from '../parts/clearance';
import { type Request, requestAddress } from '../parts/request';

function To({ address, children }: { address: string; children: string }): ReactNode {
  return (
    <Anchor component={Link} to={address} size="sm">
      {children}
    </Anchor>
  );
}

export function ParticularsPanel({ request }: { request: Request }): ReactNode {
  const { t } = useTranslation();
  const nameOf = useAdministrationName();
  const isStaff = useIsStaff();
  const { batchId, replaces, replacedBy, supersededBy } = request;
  return (
    <Panel title={t('request.particulars')}>
      <Facts
        facts={[
          [t('requests.reference'), request.reference],
          [t('requests.theirReference'), request.theirReference],
          [t('requests.requester'), nameOf(request.requester)],
          [t('requests.affected'), nameOf(request.affected)],
          [t('requests.operator'), request.operator],
          [
            t('requests.batch'),
            isStaff && batchId && <To address={`/batches/${batchId}`}>{t('request.seeBatch')}</To>,
          ],
          [
            t('request.replaces'),
            replaces && <To address={requestAddress(replaces)}>{replaces.reference}</To>,
          ],
          [
            t('request.replacedBy'),
            replacedBy && <LinkedRequest reference={replacedBy.reference} />,
          ],
          [
            t('request.supersededBy'),
            supersededBy && supersededBy.id !== replacedBy?.id && (
              <LinkedRequest reference={supersededBy.reference} />
            ),
          ],
        ]}
      />
    </Panel>
  );
}
