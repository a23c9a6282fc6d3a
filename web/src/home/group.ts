import type { Icon } from '@tabler/icons-react';
import { useQueries } from '@tanstack/react-query';
import { api, call } from '../api/client';
import type { Column } from '../components/data-table';
import type { Tone } from '../components/tag';
import { type Filters, readRequests, type Request } from '../requests/parts/request';

/** One of the home page's lists. Its texts are under `home.groups.<name>`. */
export interface Group {
  name: string;
  filters: Filters;
  tone: Tone;
  icon: Icon;
  /** The columns after the station's. */
  columns: Column<Request>[];
  /** False leaves it out of the counts at the top. */
  tile?: false;
}

export interface FilledGroup extends Group {
  items: Request[];
  total: number;
}

/** Counting stops here, so that the page costs the same however large the register grows. */
export const MOST_COUNTED = 1000;

async function readGroup(
  filters: Filters,
  limit: number,
): Promise<{ items: Request[]; total: number }> {
  const { items, nextCursor } = await readRequests({ ...filters, limit });
  if (!nextCursor) return { items, total: items.length };
  const { sort, ...narrowing } = filters;
  const query = { ...narrowing, upTo: MOST_COUNTED };
  const { total } = await call(api.GET('/api/v1/requests/counts', { params: { query } }));
  return { items, total };
}

/** All the groups or none: "nothing waits for you" must never be said of a list that failed. */
export function useGroups(
  groups: Group[],
  limit: number,
): { data: FilledGroup[] | undefined; error: unknown; refetch: () => unknown } {
  const queries = useQueries({
    queries: groups.map(({ filters }) => ({
      queryKey: ['requests', 'group', filters],
      queryFn: () => readGroup(filters, limit),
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
