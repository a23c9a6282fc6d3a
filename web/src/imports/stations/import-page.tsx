import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useIsStaff } from '../../api/session';
import { PageHeader } from '../../components/page-header';
import { TemplateButton } from '../../exports/template-button';
import { AnswersButton } from '../answers/answers-button';
import { ImportSteps } from '../upload/import-steps';
import { NO_CORRECTIONS } from './corrections';
import { StationsReview } from './stations-review';

export function ImportPage(): ReactNode {
  const { t } = useTranslation();
  const isStaff = useIsStaff();
  return (
    <>
      <PageHeader
        title={t('imports.title')}
        description={isStaff ? t('imports.lodge.description') : t('imports.submit.description')}
      >
        <AnswersButton />
        <TemplateButton />
      </PageHeader>
      <ImportSteps
        name="stations"
        noCorrections={NO_CORRECTIONS}
        hint={t('imports.hint')}
        review={StationsReview}
      />
    </>
  );
}
