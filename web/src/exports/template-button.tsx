import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { DownloadButton } from '../components/download-button';

export function TemplateButton(): ReactNode {
  const { t, i18n } = useTranslation();
  return (
    <DownloadButton href={`/api/v1/exports/template?language=${i18n.language}`}>
      {t('exports.template')}
    </DownloadButton>
  );
}
