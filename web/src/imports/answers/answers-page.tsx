import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useAbsentSide, useAdministrationName, useToday } from '../../api/session';
import { Note } from '../../components/note';
import { PageHeader } from '../../components/page-header';
import { ImportSteps } from '../upload/import-steps';
import { type AnswerCorrections, AnswersReview } from './answers-review';

export function AnswersPage(): ReactNode {
  const { t } = useTranslation();
  const absent = useAbsentSide();
  const nameOf = useAdministrationName();
  const noCorrections: AnswerCorrections = { occurredOn: useToday(), texts: {}, skip: [] };
  return (
    <>
      <PageHeader
        title={t('imports.answers.title')}
        description={absent && t('imports.answers.description', { name: nameOf(absent) })}
        back={{ to: '/import', label: t('imports.title') }}
      />
      {absent ? (
        <ImportSteps
          name="answers"
          noCorrections={noCorrections}
          hint={t('imports.answers.hint')}
          review={AnswersReview}
        />
      ) : (
        <Note>{t('imports.answers.notNeeded')}</Note>
      )}
    </>
  );
}
