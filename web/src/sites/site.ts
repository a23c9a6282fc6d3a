import { type Placed, siteIdOf, siteNameOf } from '../../../src/domain/stations/site';
import type { KnownStation } from '../station/station-values';

/** A row of a file may lack any characteristic. */
export type SomeStation = KnownStation;

export interface Site<Row> {
  id: string;
  name: string;
  rows: Row[];
  /** More than the rows, if only some of them were read. */
  total?: number;
  /** How many of its rows the filters leave out. What is said of the site is not true of those. */
  others?: number;
}

/** For a list that the server has not folded. A row with no position is a site of its own. */
export function foldIntoSites<Row>(
  rows: readonly Row[],
  stationOf: (row: Row) => SomeStation,
  operatorOf: (row: Row) => string | null | undefined,
): Site<Row>[] {
  const sites = new Map<string, Row[]>();
  for (const [index, row] of rows.entries()) {
    const station = stationOf(row);
    const isPlaced = station.latitude != null && station.longitude != null;
    const id = isPlaced ? siteIdOf(station as Placed, operatorOf(row) ?? null) : String(index);
    if (!sites.has(id)) sites.set(id, []);
    sites.get(id)!.push(row);
  }
  return [...sites].map(([id, members]) => ({
    id,
    name: siteNameOf(members.map((row) => stationOf(row).name ?? '')),
    rows: members,
  }));
}

/** The order in which a site opens: sector by sector, then carrier by carrier. */
export function bySector(a: SomeStation, b: SomeStation): number {
  return (
    (a.azimuthDeg ?? -1) - (b.azimuthDeg ?? -1) || (a.frequencyMhz ?? 0) - (b.frequencyMhz ?? 0)
  );
}

/** How many different values these stations have for a characteristic. */
export function countOf(stations: SomeStation[], field: keyof SomeStation): number {
  return new Set(stations.map((station) => station[field] ?? null)).size;
}
