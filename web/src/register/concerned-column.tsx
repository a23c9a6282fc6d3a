import { Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { api, call, type Schemas } from '../api/client';
import { useIsStaff, useMe } from '../api/session';
import { writeNumber } from '../i18n/numbers';
import { ofRequests } from './requests-table';
import { requestsOf } from './sites';
import type { Request } from '../requests/parts/request';
import type { Site } from '../sites/site';
import type { SiteColumn } from '../sites/site-table';

type Counts = Schemas['ConcernedCountsDto'];

/** The most that the server counts for at once. */
const MOST_REQUESTS = 10_000;

async function readCounts(references: string[]): Promise<Counts> {
  const body = { requests: references.slice(0, MOST_REQUESTS) };
  const first = await call(api.POST('/api/v1/concerned-counts', { body }));
  if (references.length <= MOST_REQUESTS) return first;
  const { counts } = await readCounts(references.slice(MOST_REQUESTS));
  return { ...first, counts: { ...first.counts, ...counts } };
}

/** A site shows its largest. With no list, a count is only a floor, and a zero would mislead. */
function Count({ requests, known }: { requests: Request[]; known: Counts }): ReactNode {
  const { t } = useTranslation();
  const counts = requests.flatMap(({ reference }) => known.counts[reference] ?? []);
  if (counts.length < requests.length) return null;
  const most = Math.max(...counts);
  if (known.listLoadedAt) return writeNumber(most);
  return most > 0 ? (
    t('register.concerned.atLeast', { total: most })
  ) : (
    <Text size="xs" c="dimmed">
      {t('register.concerned.noList')}
    </Text>
  );
}

/** The register's column of counts, where it applies. They come after the list, which never waits for them. */
export function useConcernedColumn(sites: Site<Request>[]): SiteColumn<Request> | false {
  const { t } = useTranslation();
  const { administration } = useMe();
  const incoming = requestsOf(sites).filter(({ affected }) => affected === administration);
  const references = incoming.map(({ reference }) => reference).sort();
  const applies = useIsStaff() && references.length > 0;
  const { data, isError } = useQuery({
    queryKey: ['concerned-counts', references],
    queryFn: () => readCounts(references),
    placeholderData: (earlier) => earlier,
    enabled: applies,
  });
  if (!applies) return false;
  const show = (requests: Request[]): ReactNode => {
    if (requests[0]!.affected !== administration) return null;
    if (isError) return t('register.concerned.failed');
    return data && <Count requests={requests} known={data} />;
  };
  return ofRequests(t('register.concerned.label'), show, { align: 'right' });
}
