import { decodeCursor } from '../../../platform/http/paging';
import type { Ranks } from './ranking.repository';
import type { Sort } from './request-filters';
import type { Selection } from './select-requests';

interface Ordering {
  key: (terms: { lodgedAt: string; now: () => string; ranks: () => string }) => string;
  kind: 'instant' | 'integer' | 'text';
  descending: boolean;
}

const byMargin = (sign: string): Ordering => ({
  key: () => `coalesce(round(${sign}m.margin_db * 1000)::bigint, 2147483647)`,
  kind: 'integer',
  descending: false,
});

const ORDERINGS: Record<Sort, Ordering> = {
  newest: { key: ({ lodgedAt }) => lodgedAt, kind: 'instant', descending: true },
  oldest: { key: ({ lodgedAt }) => lodgedAt, kind: 'instant', descending: false },
  due: {
    key: ({ now }) => `CASE WHEN s.recorded_status = 'awaiting-response' OR s.expires_at > ${now()}
      THEN s.expires_at ELSE '2999-12-31T00:00:00Z' END`,
    kind: 'instant',
    descending: false,
  },
  name: { key: () => 'r.search_text', kind: 'text', descending: false },
  margin: byMargin(''),
  'margin-desc': byMargin('-'),
  concerned: {
    key: ({ ranks }) => `coalesce(-(${ranks()}::jsonb -> r.reference)::bigint, 1)`,
    kind: 'integer',
    descending: false,
  },
};

export interface Order {
  /** The expression by which the requests are sorted, before their references. */
  key: string;
  direction: 'ASC' | 'DESC';
  /** The condition that a request lies beyond the cursor. It is `true` on the first page. */
  isBeyond(key: string, reference: string): string;
}

/** A request's place in an order. */
export interface Place {
  key: Date | string;
  reference: string;
}

export function orderRequests(
  { bind, lodgedAt }: Selection,
  { sort = 'newest', cursor, ranks }: { sort?: Sort; cursor?: string; ranks?: Ranks },
  now: Date,
): Order {
  const { kind, descending, key } = ORDERINGS[sort];
  const last = cursor && decodeCursor(cursor, kind, 'text').map(bind);
  const beyond = descending ? '<' : '>';
  return {
    key: key({
      lodgedAt,
      now: () => bind(now.toISOString()),
      ranks: () => bind(JSON.stringify(ranks)),
    }),
    direction: descending ? 'DESC' : 'ASC',
    // The second condition adds nothing, but an index that lacks the reference can start from it.
    isBeyond: (key, reference) =>
      last
        ? `(${key}, ${reference}) ${beyond} (${last.join(', ')}) AND ${key} ${beyond}= ${last[0]}`
        : 'true',
  };
}

export function cursorParts({ key, reference }: Place): string[] {
  return [key instanceof Date ? key.toISOString() : key, reference];
}
