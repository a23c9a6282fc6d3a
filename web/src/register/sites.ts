import type { Schemas } from '../api/client';
import type { Request } from '../requests/parts/request';
import { bySector, type Site } from '../sites/site';

export function asSite({ requests, ...site }: Schemas['SiteDto']): Site<Request> {
  return { ...site, rows: requests.toSorted((a, b) => bySector(a.station, b.station)) };
}

/** In the order in which the table shows them. */
export function requestsOf(sites: Site<Request>[]): Request[] {
  return sites.flatMap(({ rows }) => rows);
}

export function referencesOf(sites: Site<Request>[]): string[] {
  return requestsOf(sites).map(({ reference }) => reference);
}
