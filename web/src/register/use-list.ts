import { useEffect, useRef } from 'react';
import { useLocation } from 'react-router';
import { type Pages, usePages } from '../api/use-pages';
import { type Filters, readSites, type Request } from '../requests/parts/request';
import type { Site } from '../sites/site';
import type { Kept } from '../sites/site-table';
import { NOWHERE, type Place, usePlace } from './place';
import { asSite, referencesOf } from './sites';

export interface List {
  pages: Pages<Site<Request> & { nextCursor: string | null }>;
  /** Only ever requests that are listed, so that no act reaches one out of sight. */
  selection: Kept<string[]>;
  folds: Kept<Place['folds']>;
  /** Notes the list as it stands, for the request that is being opened. */
  leave: (total: number) => void;
}

const SITES_IN_A_PAGE = 100;

const narrowing = ({ sort, ...filters }: Filters): string => JSON.stringify(filters);

/** The sites that match some filters, and the user's place among them. Other filters start afresh. */
export function useList(title: string, filters: Filters): List {
  const { pathname, search } = useLocation();
  const pages = usePages(['sites', filters], async (cursor) => {
    const limit = filters.batch ? SITES_IN_A_PAGE : undefined;
    const { items, nextCursor } = await readSites({ ...filters, cursor, limit });
    return { items: items.map((site) => ({ ...asSite(site), nextCursor })), nextCursor };
  });
  const [kept, setKept] = usePlace();
  const here = (place: Place): Place =>
    narrowing(place.filters) === narrowing(filters) ? place : NOWHERE;
  const place = here(kept);
  const change = (changes: Partial<Place>): void =>
    setKept((old) => ({ ...here(old), address: pathname + search, title, filters, ...changes }));
  const sites = pages.isPlaceholderData ? [] : (pages.data ?? []);
  const order = referencesOf(sites);
  const listed = new Set(order);

  const returning = useRef(place.current);
  // The user may have stepped beyond the pages that are read, or have selected on a later one.
  const needsMore = pages.hasNextPage && order.length < place.order.length;
  useEffect(() => {
    if (pages.isFetching || pages.isError) return;
    if (needsMore) return void pages.fetchNextPage();
    if (!returning.current) return;
    // The request may have left the list since. The one that followed it then has its place.
    const reference = place.order
      .slice(place.order.indexOf(returning.current))
      .find((one) => listed.has(one));
    const site = sites.find(({ rows }) => rows.some((row) => row.reference === reference));
    change({ current: null, folds: { ...place.folds, ...(site && { [site.id]: true }) } });
    returning.current = null;
    requestAnimationFrame(() => focusOn(reference));
  });

  return {
    pages,
    selection: {
      value: place.selected.filter((reference) => listed.has(reference)),
      set: (selected) => change({ selected, order }),
    },
    folds: { value: place.folds, set: (folds) => change({ folds }) },
    leave: (total) => change({ order, total, cursor: sites.at(-1)?.nextCursor ?? null }),
  };
}

function focusOn(reference: string | undefined): void {
  const link = document.querySelector<HTMLElement>(`main a[href$="/requests/${reference}"]`);
  link?.scrollIntoView({ block: 'center' });
  link?.focus({ preventScroll: true });
}
