import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { DownloadButton } from '../components/download-button';
import type { SlotProps } from '../features/slots';

export function CertificateButton({ request }: SlotProps['request.buttons']): ReactNode {
  const { t } = useTranslation();
  if (request.deadline) return null;
  return (
    <DownloadButton href={`/api/v1/requests/${request.reference}/certificate`}>
      {t('evidence.certificate.name')}
    </DownloadButton>
  );
}
