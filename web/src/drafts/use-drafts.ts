import { api, call } from '../api/client';
import { type Pages, usePages } from '../api/use-pages';
import type { Draft } from './queries';

/** The most drafts that one step can name. */
export const MOST_DRAFTS = 1000;

const DRAFTS_A_CALL = 200;

interface Query {
  status?: Draft['status'][];
  submissionId?: string;
}

async function readMany(
  query: Query,
  from: string | undefined,
): Promise<{ items: Draft[]; nextCursor: string | null }> {
  const items: Draft[] = [];
  let cursor = from;
  do {
    const params = { query: { ...query, cursor, limit: DRAFTS_A_CALL } };
    const page = await call(api.GET('/api/v1/drafts', { params }));
    items.push(...page.items);
    cursor = page.nextCursor ?? undefined;
  } while (cursor && items.length < MOST_DRAFTS);
  return { items, nextCursor: cursor ?? null };
}

/** Drafts are read many at a time, so that a site is whole when it is selected. */
export function useDrafts(query: Query): Pages<Draft> {
  return usePages(['drafts', query], (cursor) => readMany(query, cursor));
}
