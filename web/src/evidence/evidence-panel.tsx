import { Group, Stack, Text } from '@mantine/core';
import { type ReactNode, useId } from 'react';
import { useTranslation } from 'react-i18next';
import { useMe } from '../api/session';
import { Day } from '../components/day';
import { DownloadButton } from '../components/download-button';
import { Panel } from '../components/panel';
import { Loaded } from '../components/states';
import { Tag } from '../components/tag';
import type { SlotProps } from '../features/slots';
import { type Certificate, useCertificates } from './use-certificates';

function Paper({
  title,
  children,
  href,
  format,
}: {
  title: ReactNode;
  children: ReactNode;
  href: string;
  format: string;
}): ReactNode {
  const id = useId();
  return (
    <Group
      justify="space-between"
      gap="xs"
      wrap="nowrap"
      align="flex-start"
      role="group"
      aria-labelledby={id}
    >
      <div>
        <Text size="sm" fw={600} id={id}>
          {title}
        </Text>
        <Text size="sm" c="dimmed">
          {children}
        </Text>
      </div>
      <DownloadButton size="xs" flex="none" className="no-print" href={href}>
        {format}
      </DownloadButton>
    </Group>
  );
}

function CertificatePaper({ certificate }: { certificate: Certificate }): ReactNode {
  const { t } = useTranslation();
  const { reference, sequence, outcome, outcomeOn, superseded } = certificate;
  const title = (
    <>
      {t('evidence.certificate.name')}{' '}
      {superseded && <Tag tone="red">{t('evidence.superseded.tag')}</Tag>}
    </>
  );
  return (
    <Paper
      title={title}
      format="PDF"
      href={`/api/v1/requests/${reference}/certificate?sequence=${sequence}`}
    >
      {t(`status.${outcome}`)}, <Day value={outcomeOn} />
    </Paper>
  );
}

export function EvidencePanel({ request }: SlotProps['request.side']): ReactNode {
  const { t } = useTranslation();
  const { role } = useMe();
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
              <CertificatePaper key={certificate.sequence} certificate={certificate} />
            ))
          }
        </Loaded>
        {role !== 'operator' && (
          <Paper
            title={t('evidence.archive.name')}
            format="ZIP"
            href={`/api/v1/requests/${request.reference}/archive`}
          >
            {t('evidence.archive.help')}
          </Paper>
        )}
      </Stack>
    </Panel>
  );
}
