import type { Icon } from '@tabler/icons-react';
import { useQueries } from '@tanstack/react-query';
import { api, call } from '../api/client';
import { type Batch, readBatches } from '../batches/batch-table';
import type { Column } from '../components/data-table';
import type { Tone } from '../components/tag';
import { asSite } from '../register/sites';
import { type Filters, readSites, type Request } from '../requests/parts/request';
import type { Site } from '../sites/site';
import type { SiteColumn } from '../sites/site-table';

/** One of the home page's lists. Its texts are under `home.groups.<name>`. */
export interface Group {
  name: string;
  filters: Filters;
  tone: Tone;
  icon: Icon;
  /** The columns after the station's and the sector's. */
  columns: SiteColumn<Request>[];
  /** With these, a batch is one line, and only the other requests are listed by site. */
  batchColumns?: Column<Batch>[];
  /** False leaves it out of the counts at the top. */
  tile?: false;
}

interface Contents {
  batches: Batch[];
  sites: Site<Request>[];
  /** The filters and the cursor that give the sites after these. */
  beyond: { filters: Filters; cursor: string | null };
  total: number;
  isWhole: boolean;
}

export type FilledGroup = Group & Contents;

/** Counting stops here, so that the page costs the same however large the register grows. */
export const MOST_COUNTED = 1000;

const MOST_LINES = 8;

async function readGroup({ filters, batchColumns }: Group): Promise<Contents> {
  const ofSites = batchColumns ? { ...filters, batched: false } : filters;
  const [batches, sites] = await Promise.all([
    batchColumns ? readBatches({ ...filters, limit: MOST_LINES }) : { items: [], nextCursor: null },
    readSites({ ...ofSites, limit: MOST_LINES }),
  ]);
  const counts = [
    ...batches.items.map(({ progress }) => progress.requests),
    ...sites.items.map(({ total }) => total),
  ];
  const shown = counts.reduce((sum, count) => sum + count, 0);
  const isWhole = !batches.nextCursor && !sites.nextCursor;
  const { sort, ...narrowing } = filters;
  const query = { ...narrowing, upTo: MOST_COUNTED };
  const { total } = isWhole
    ? { total: shown }
    : await call(api.GET('/api/v1/requests/counts', { params: { query } }));
  return {
    batches: batches.items,
    sites: sites.items.map(asSite),
    beyond: { filters: ofSites, cursor: sites.nextCursor },
    total: Math.max(total, shown),
    isWhole,
  };
}

/** All the groups or none: "nothing waits for you" must never be said of a list that failed. */
export function useGroups(groups: Group[]): {
  data: FilledGroup[] | undefined;
  error: unknown;
  refetch: () => unknown;
} {
  const queries = useQueries({
    queries: groups.map((group) => ({
      queryKey: ['requests', 'group', group.filters],
      queryFn: () => readGroup(group),
    })),
  });
  return {
    data: queries.every(({ isSuccess }) => isSuccess)
      ? groups.map((group, index) => ({ ...group, ...queries[index]!.data! }))
      : undefined,
    error: queries.find(({ error }) => error)?.error,
    refetch: () => queries.forEach((query) => void query.refetch()),
  };
}
