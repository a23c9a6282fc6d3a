import { Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useIsStaff } from '../api/session';
import { Day } from '../components/day';
import { Panel } from '../components/panel';
import { Loaded } from '../components/states';
import { Tag } from '../components/tag';
import { DocumentRow } from '../exports/document-row';
import type { SlotProps } from '../features/slots';
import { ClearanceTag } from '../requests/parts/clearance';
import { type Certificate, useCertificates } from './use-certificates';

function CertificateRow({ certificate }: { certificate: Certificate }): ReactNode {
  const { t } = useTranslation();
  const { reference, sequence, outcome, outcomeOn, superseded, clearance } = certificate;
  const title = (
    <>
      {t('evidence.certificate.name')}{' '}
      {superseded && <Tag tone="red">{t('evidence.superseded.tag')}</Tag>}
      {clearance === 'held' && <ClearanceTag clearance={clearance} />}
    </>
  );
  return (
    <DocumentRow
      title={title}
      files={{ PDF: `/api/v1/requests/${reference}/certificate?sequence=${sequence}` }}
    >
      {t(`status.${outcome}`)}, <Day value={outcomeOn} />
    </DocumentRow>
  );
}

export function EvidencePanel({ request }: SlotProps['request.side']): ReactNode {
  const { t } = useTranslation();
  const isStaff = useIsStaff();
  const certificates = useCertificates(request);
  return (
    <Panel title={t('evidence.title')}>
      <Stack gap="sm">
        {request.deadline && (
          <Text size="sm" c="dimmed">
            {t('evidence.certificate.notYet')}
          </Text>
        )}
        <Loaded query={certificates}>
          {(items) =>
            items.map((certificate) => (
              <CertificateRow key={certificate.sequence} certificate={certificate} />
            ))
          }
        </Loaded>
        {isStaff && (
          <DocumentRow
            title={t('evidence.archive.name')}
            files={{ ZIP: `/api/v1/requests/${request.reference}/archive` }}
          >
            {t('evidence.archive.help')}
          </DocumentRow>
        )}
      </Stack>
    </Panel>
  );
}
