import type { FieldIssue } from '../../../platform/problems/problem';
import type { Placed } from '../../../domain/stations/site';
import { geography } from '../geometry/geography';
import { MAPPED, type Territory } from '../geometry/map-files';
import { Plane } from '../geometry/plane';
import { Region } from '../geometry/region';
import { EVERYWHERE } from '../geometry/sector';

/** The coast is only good to some hundreds of metres, so a seafront station can fall in the sea. */
const SHORE_KM = 1;

const NAMES: Record<Territory, string> = { FR: 'France', ES: 'Spain', AD: 'Andorra' };

export function isMapped({ latitude, longitude }: Placed): boolean {
  const { west, east, south, north } = MAPPED;
  return longitude > west && longitude < east && latitude > south && latitude < north;
}

/** Off the map, France has land only to the north and the east, and Spain only elsewhere. */
function offMapTerritory({ latitude, longitude }: Placed): Territory {
  const northOrEast = latitude >= MAPPED.north || longitude >= MAPPED.east;
  return northOrEast && latitude > MAPPED.south ? 'FR' : 'ES';
}

/** The territory that holds a mapped position or lies within `SHORE_KM` of it. */
function territoryAt(station: Placed, plane: Plane): Territory | undefined {
  const { territories } = geography();
  if (new Region(territories[station.country], plane).holdsStation) return station.country;
  const [nearest] = (['FR', 'ES', 'AD'] as const)
    .map((territory) => {
      const region = new Region(territories[territory], plane);
      return { territory, km: region.holdsStation ? 0 : region.nearestEdge(EVERYWHERE) };
    })
    .sort((a, b) => a.km - b.km);
  return nearest!.km <= SHORE_KM ? nearest!.territory : undefined;
}

function warning(code: string, place: string, params: FieldIssue['params']): FieldIssue[] {
  const message = `puts the station ${place}: check the coordinates and the country`;
  return [{ field: 'latitude', code, message, params }];
}

/** Says when a station does not stand in its own country, which is most often a typing mistake. */
export function positionWarnings(
  station: Placed,
  plane = new Plane([station.longitude, station.latitude]),
): FieldIssue[] {
  const { country } = station;
  if (!isMapped(station)) {
    if (offMapTerritory(station) === country) return [];
    return warning('position-outside-country', `outside ${NAMES[country]}`, { country });
  }
  const territory = territoryAt(station, plane);
  if (territory === country) return [];
  if (!territory)
    return warning('position-at-sea', `more than ${SHORE_KM} km out at sea`, { km: SHORE_KM });
  const code = territory === 'AD' ? 'position-in-andorra' : 'position-in-other-country';
  return warning(code, `in ${NAMES[territory]}, not in ${NAMES[country]}`, { country, territory });
}
