import type { ReactNode } from 'react';
import { fieldErrors, problemText } from '../i18n/problems';
import { Note } from './note';

/**
 * Why a call failed, in the user's language; nothing while `error` is null.
 * It lists the bad fields too, except those named in `besideFields`, which the form marks itself.
 */
export function ProblemAlert({
  error,
  besideFields = [],
}: {
  error: unknown;
  besideFields?: readonly string[];
}): ReactNode {
  if (!error) return null;
  const others = Object.entries(fieldErrors(error)).filter(
    ([field]) => !besideFields.includes(field),
  );
  return (
    <Note kind="danger">
      {problemText(error)}
      {others.map(([field, message]) => (
        <div key={field}>
          {field && <code>{field}</code>} {message}
        </div>
      ))}
    </Note>
  );
}
