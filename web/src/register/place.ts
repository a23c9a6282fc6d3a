import { useKeptState } from '../components/use-kept-state';
import type { Filters } from '../requests/parts/request';

/** Where the user is in the list that they worked in last. A request's page steps along it. */
export interface Place {
  /** Of the list, with its filters. */
  address: string;
  title: string;
  filters: Filters;
  /** The references in the order of the list when a request was opened, and the cursor after them. */
  order: string[];
  cursor: string | null;
  total: number;
  /** The request that was open last, until the list has come back to it. */
  current: string | null;
  selected: string[];
  /** The sites that the user opened or closed. */
  folds: Record<string, boolean>;
}

export const NOWHERE: Place = {
  address: '',
  title: '',
  filters: {},
  order: [],
  cursor: null,
  total: 0,
  current: null,
  selected: [],
  folds: {},
};

export function usePlace(): [Place, (change: (old: Place) => Place) => void] {
  const [place, setPlace] = useKeptState('place', NOWHERE);
  return [place, setPlace];
}
