import { useSearchParams } from 'react-router';
import type { Filters } from '../requests/parts/request';

const NAMES = [
  'q',
  'status',
  'clearance',
  'hold',
  'direction',
  'operator',
  'dueBefore',
  'awaiting',
  'batch',
  'site',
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
  change: (changes: AddressFilters & { map?: string }) => void;
  clear: () => void;
  isFiltered: boolean;
  showsMap: boolean;
}

export function registerAddress(filters: Filters): string {
  const given = Object.entries(filters).filter(([, value]) => value !== undefined);
  return `/requests?${new URLSearchParams(given.map(([name, value]) => [name, String(value)]))}`;
}

export function useFilters(): FilterState {
  const [search, setSearch] = useSearchParams();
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
    filters: Object.fromEntries(given.map((name) => [name, search.get(name)])),
    change,
    clear: () => change(Object.fromEntries(narrowing.map((name) => [name, '']))),
    isFiltered: narrowing.length > 0,
    showsMap: search.get('map') !== 'hidden',
  };
}
