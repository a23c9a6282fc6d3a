import { useMediaQuery } from '@mantine/hooks';
import { useSearchParams } from 'react-router';
import type { Filters } from '../requests/parts/request';

const NAMES = [
  'q',
  'status',
  'clearance',
  'hold',
  'difference',
  'direction',
  'operator',
  'dueBefore',
  'awaiting',
  'batch',
  'batched',
  'inForceOn',
  'service',
  'site',
  'handler',
  'triage',
  'marginMin',
  'marginMax',
  'superseded',
  'reversed',
  'sort',
] as const satisfies readonly (keyof Filters)[];

/** The filters as they stand in the address, under the API's own names. */
export type AddressFilters = Partial<Record<(typeof NAMES)[number], string>>;

export interface FilterState {
  filters: AddressFilters;
  /** An empty value takes a filter away. */
  change: (changes: AddressFilters & { map?: string; tab?: string; on?: string }) => void;
  clear: () => void;
  isFiltered: boolean;
  showsMap: boolean;
  tab: string | null;
}

function addressWith(path: string, filters: Filters): string {
  const given = Object.entries(filters).filter(([, value]) => value !== undefined);
  const search = new URLSearchParams(given.map(([name, value]) => [name, String(value)]));
  return given.length > 0 ? `${path}?${search}` : path;
}

export function registerAddress(filters: Filters): string {
  return addressWith('/requests', filters);
}

export function batchAddress(id: string, filters: Filters = {}): string {
  return addressWith(`/batches/${encodeURIComponent(id)}`, filters);
}

export function useIsPhone(): boolean {
  return useMediaQuery('(max-width: 44em)', false, { getInitialValueInEffect: false });
}

/** A batch is listed in the order of its file, and its page leaves the map out until it is asked for. */
export function useFilters({ ofBatch = false } = {}): FilterState {
  const [search, setSearch] = useSearchParams();
  const isPhone = useIsPhone();
  const given = NAMES.filter((name) => search.get(name));
  const change: FilterState['change'] = (changes) => {
    // From the address itself, which is ahead of the last render when changes come quickly.
    const all = Object.entries({
      ...Object.fromEntries(new URLSearchParams(location.search)),
      ...changes,
    });
    setSearch(
      all.filter(([, value]) => value),
      { replace: true },
    );
  };
  const narrowing = given.filter((name) => name !== 'sort');
  return {
    filters: {
      ...(ofBatch && { sort: 'oldest' }),
      ...Object.fromEntries(given.map((name) => [name, search.get(name)])),
    },
    change,
    clear: () => change(Object.fromEntries(narrowing.map((name) => [name, '']))),
    tab: search.get('tab'),
    isFiltered: narrowing.length > 0,
    showsMap: search.has('map') ? search.get('map') !== 'hidden' : !isPhone && !ofBatch,
  };
}
