import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useSearchParams } from 'react-router';
import { Note } from '../components/note';
import { PageHeader } from '../components/page-header';
import { Loaded } from '../components/states';
import { useRequest } from '../requests/parts/request';
import { DraftForm } from './draft-form';
import { useDraft } from './queries';

function ReplacementForm({ id }: { id: string }): ReactNode {
  return (
    <Loaded query={useRequest(id)}>
      {({ station, reference }) => <DraftForm initial={station} replaces={reference} />}
    </Loaded>
  );
}

export function NewDraftPage(): ReactNode {
  const { t } = useTranslation();
  const replaces = useSearchParams()[0].get('replaces');
  return (
    <>
      <PageHeader
        title={t('drafts.submitStation')}
        description={t('drafts.formHelp')}
        back={{ to: '/drafts', label: t('drafts.title') }}
      />
      {replaces ? <ReplacementForm id={replaces} /> : <DraftForm />}
    </>
  );
}

export function CorrectDraftPage(): ReactNode {
  const { t } = useTranslation();
  return (
    <>
      <PageHeader
        title={t('drafts.correctTitle')}
        back={{ to: '/drafts', label: t('drafts.title') }}
      />
      <Loaded query={useDraft()}>
        {({ id, station, replaces, status, returnReason }) => (
          <DraftForm id={id} initial={station} replaces={replaces ?? undefined}>
            {status === 'returned' && (
              <Note kind="warning" title={t('drafts.reasonWhen.returned')}>
                <span className="user-text">{returnReason}</span>
              </Note>
            )}
          </DraftForm>
        )}
      </Loaded>
    </>
  );
}
