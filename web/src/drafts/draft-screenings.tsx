import { Text } from '@mantine/core';
import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call, type Schemas } from '../api/client';
import { Note } from '../components/note';
import { codeText } from '../i18n/problems';
import { LimitCounts } from '../screening/limit-counts';
import { writeMargin } from '../screening/margin';

type Screened = Schemas['ScreenedDraftDto'];

const DOUBTS_SHOWN = 5;

export function useScreenings(body: Schemas['DraftSelectionDto']): UseQueryResult<Screened[]> {
  return useQuery({
    queryKey: ['draft-screenings', body],
    queryFn: async () => (await call(api.POST('/api/v1/drafts/screenings', { body }))).items,
    staleTime: 'static',
    gcTime: 0,
  });
}

/** The margin of one draft or the counts of many, and the positions that are in doubt. */
export function DraftScreenings({
  count,
  studies,
}: {
  count: number;
  studies: Screened[];
}): ReactNode {
  const { t } = useTranslation();
  const only = count === 1 ? studies[0] : undefined;
  const doubtful = studies.filter(({ warnings }) => warnings.length > 0);
  const over = studies.filter(({ coordinationRequired }) => coordinationRequired).length;
  const verdict = over > 0 ? 'required' : doubtful.length > 0 ? 'inDoubt.title' : 'notRequired';
  return (
    <>
      {doubtful.length > 0 && (
        <Note kind="warning">
          {doubtful.slice(0, DOUBTS_SHOWN).map(({ id, name, warnings }) => (
            <Text key={id} size="sm">
              {!only && <b className="user-text">{name} · </b>}
              {warnings.map(codeText).join(' ')}
            </Text>
          ))}
          {doubtful.length > DOUBTS_SHOWN &&
            t('drafts.moreInDoubt', { count: doubtful.length - DOUBTS_SHOWN })}
        </Note>
      )}
      {only ? (
        <Note kind={over > 0 ? 'warning' : 'info'} title={t(`screening.${verdict}`)}>
          {t('screening.thenMargin', { margin: writeMargin(only.marginDb) })}
        </Note>
      ) : (
        <LimitCounts total={count} screened={studies.length} over={over} />
      )}
    </>
  );
}
