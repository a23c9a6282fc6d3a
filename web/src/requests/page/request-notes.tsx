import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Note } from '../../components/note';
import { codeText } from '../../i18n/problems';
import { type Request, reversalsOf } from '../parts/request';

/** What must be known before anything else on the page is read. */
export function RequestNotes({ request }: { request: Request }): ReactNode {
  const { t } = useTranslation();
  const reversals = reversalsOf(request);
  return (
    <>
      {reversals.length > 0 && (
        <Note kind="danger" title={t('requests.reversed')}>
          {reversals.map(codeText).join(' ')}
        </Note>
      )}
      {request.warnings
        .filter(({ field }) => field === 'deadline')
        .map((warning) => (
          <Note key={warning.code} kind="warning">
            {codeText(warning)}
          </Note>
        ))}
    </>
  );
}
