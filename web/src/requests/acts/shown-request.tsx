import { Checkbox, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { isRefusal } from '../../api/problem';
import { Note } from '../../components/note';
import { MarginBadge } from '../../screening/margin-badge';
import { RequestBadge } from '../parts/clearance';
import { readRequest, type Request } from '../parts/request';

export interface Shown {
  request: Request;
  hasChanged: boolean;
  /** Wraps a call that names the version. If it is refused as out of date, the new state is shown. */
  watch: <Answer>(answer: Promise<Answer>) => Promise<Answer>;
}

function isOutdated(error: unknown): boolean {
  return isRefusal(error) && error.code === 'changed-since-read';
}

/** The first error that `BoundRequest` does not explain itself. */
export function firstError(...errors: unknown[]): unknown {
  return errors.find((error) => error && !isOutdated(error));
}

/** The request as it was when a dialog opened, whatever the page behind has read since. */
export function useShown(current: Request): Shown {
  const [opened] = useState(current);
  const [request, setRequest] = useState(current);
  return {
    request,
    hasChanged: request.version !== opened.version,
    watch: (answer) =>
      answer.catch(async (error: unknown) => {
        if (isOutdated(error)) setRequest(await readRequest(opened.id));
        throw error;
      }),
  };
}

/** Names what an act binds. After a change, the form cannot be sent until the box is ticked. */
export function BoundRequest({ shown: { request, hasChanged } }: { shown: Shown }): ReactNode {
  const { t } = useTranslation();
  const { station, reference, theirReference, operator, marginDb } = request;
  return (
    <>
      <div>
        <Text fw={650} className="user-text">
          {station.name} <RequestBadge request={request} />{' '}
          {marginDb !== null && <MarginBadge marginDb={marginDb} />}
        </Text>
        <Text size="sm" c="dimmed" className="user-text">
          {[...new Set([reference, theirReference, operator])].filter(Boolean).join(' · ')}
        </Text>
      </div>
      {hasChanged && (
        <Note key={request.version} kind="danger" title={t('acts.changed.title')}>
          {t('acts.changed.text')} {request.explanation.next}
          <Checkbox mt="xs" required label={t('acts.changed.read')} />
        </Note>
      )}
    </>
  );
}
