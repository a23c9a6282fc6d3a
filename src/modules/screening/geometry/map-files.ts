import { readFileSync } from 'node:fs';
import type { Country } from '../../../domain/procedure/parties';
import { packagePath } from '../../../platform/settings/package-root';
import type { Position } from './plane';

export type Territory = Country | 'AD';

export const MAP_FILES = {
  border: packagePath('data', 'screening', 'border-fr-es.geojson'),
  sixKm: packagePath('data', 'screening', 'line-6km.geojson'),
  territories: packagePath('data', 'screening', 'territories.geojson'),
};

/** What the territories are cut to. */
export const MAPPED = { west: -3.5, east: 4.5, south: 41, north: 44.5 };

interface Feature<Coordinates> {
  properties: { inside?: Country; iso2?: Territory };
  geometry: { coordinates: Coordinates };
}

function features<Coordinates>(path: string): Feature<Coordinates>[] {
  return (JSON.parse(readFileSync(path, 'utf8')) as { features: Feature<Coordinates>[] }).features;
}

/** West of Andorra, east of it, and round Llívia. */
export function readBorder(): Position[][] {
  return features<Position[][]>(MAP_FILES.border)[0]!.geometry.coordinates;
}

/** West of Andorra and east of it, each from west to east. */
export function readSixKmLine(inside: Country): Position[][] {
  const lines = features<Position[][]>(MAP_FILES.sixKm);
  const { coordinates } = lines.find(({ properties }) => properties.inside === inside)!.geometry;
  return coordinates.map((part) => (part[0]![0] < part.at(-1)![0] ? part : part.toReversed()));
}

/** The rings of each territory. A point belongs to it if it is inside an odd number of them. */
export function readTerritories(): Record<Territory, Position[][]> {
  const territories = features<Position[][][]>(MAP_FILES.territories);
  const rings = (territory: Territory): Position[][] =>
    territories
      .find(({ properties }) => properties.iso2 === territory)!
      .geometry.coordinates.flat();
  return { FR: rings('FR'), ES: rings('ES'), AD: rings('AD') };
}
