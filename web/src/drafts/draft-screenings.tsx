import { Text } from '@mantine/core';
import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call, type Schemas } from '../api/client';
import { Note } from '../components/note';
import { codeText } from '../i18n/problems';
import { LimitCounts } from '../screening/limit-counts';
import { writeMargin } from '../screening/margin';
import type { Draft } from './queries';

type Station = Draft['station'];
type Screened = Schemas['PlanStudyDto'] & { name: string };

/** Each draft takes a call of its own, so those beyond this many are counted as not screened. */
const MOST_SCREENED = 50;

async function waitingIn(submissionId: string | undefined): Promise<Station[]> {
  const query = { submissionId, status: ['submitted' as const], limit: MOST_SCREENED };
  const { items } = await call(api.GET('/api/v1/drafts', { params: { query } }));
  return items.map(({ station }) => station);
}

async function screen(station: Station): Promise<Screened> {
  const study = await call(api.POST('/api/v1/screenings', { body: { station } }));
  return { ...study, name: station.name };
}

/** Screens `stations`, or else those of a whole file. It is advice, so a failure only leaves a station out. */
export function useScreenings(
  stations: Station[] | undefined,
  submissionId: string | undefined,
): UseQueryResult<Screened[]> {
  return useQuery({
    queryKey: ['draft-screenings', stations, submissionId],
    queryFn: async () => {
      const chosen = stations?.slice(0, MOST_SCREENED) ?? (await waitingIn(submissionId));
      const results = await Promise.allSettled(chosen.map(screen));
      return results.flatMap((result) => (result.status === 'fulfilled' ? result.value : []));
    },
    staleTime: 'static',
    gcTime: 0,
  });
}

/** The margin of one draft or the counts of many, and each position that is in doubt. */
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
          {doubtful.map(({ name, warnings }, index) => (
            <Text key={index} size="sm">
              {!only && <b className="user-text">{name} · </b>}
              {warnings.map(codeText).join(' ')}
            </Text>
          ))}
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
