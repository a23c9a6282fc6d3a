import type { Day } from '../domain/procedure/calendar';
import type { Country } from '../domain/procedure/parties';
import type { Station } from '../domain/stations/station';
import { demoStation } from './stations';

type Town = [name: string, latitude: number, longitude: number];

// The towns are real and roughly placed, the farthest from the border first. No station here exists.
const TOWNS: Record<Country, Town[]> = {
  FR: [
    ['Orthez', 43.4881, -0.7728],
    ['Salies-de-Béarn', 43.4742, -0.9247],
    ['Peyrehorade', 43.5478, -1.115],
    ['Navarrenx', 43.3214, -0.7594],
    ['Bidache', 43.4836, -1.1397],
    ['Oloron', 43.1942, -0.6067],
    ['Saint-Palais', 43.3286, -1.0333],
    ['Mauléon', 43.2242, -0.8869],
    ['Bayonne', 43.4929, -1.4748],
    ['Biarritz', 43.47, -1.545],
    ['Hasparren', 43.385, -1.3047],
    ['Ustaritz', 43.3994, -1.4564],
    ['Cambo', 43.3581, -1.4008],
    ['Saint-Jean-de-Luz', 43.3881, -1.655],
    ['Saint-Pée', 43.3567, -1.5506],
    ['Espelette', 43.3406, -1.4469],
    ['Ascain', 43.3453, -1.6211],
    ['Urrugne', 43.3622, -1.7],
    ['Sare', 43.3125, -1.5803],
    ['Hendaye', 43.3626, -1.7644],
  ],
  ES: [
    ['Tolosa', 43.135, -2.078],
    ['Hernani', 43.2663, -1.976],
    ['Errenteria', 43.3125, -1.8986],
    ['Lesaka', 43.2478, -1.7036],
  ],
};

/** The three sites of a town, each with its name and its offset in degrees. */
const QUARTERS: Record<Country, Town[]> = {
  FR: [
    ['centre', 0, 0],
    ['est', 0.002, 0.02],
    ['sud', -0.012, 0.003],
  ],
  ES: [
    ['centro', 0, 0],
    ['oeste', 0.002, -0.02],
    ['sur', -0.012, 0.003],
  ],
};

const CARRIERS: Record<Country, number[]> = {
  FR: [2127.6, 2132.6, 2137.6],
  ES: [2142.4, 2147.4, 2152.4],
};

export const STATIONS_ON_A_SITE = 9;

/** The stations of a country's batch, site by site: three sectors with three carriers each. */
export function batchStations(country: Country, lodgedOn: Day): Station[] {
  const sites = TOWNS[country].flatMap(([town, latitude, longitude]) =>
    QUARTERS[country].map(([quarter, north, east]) => ({
      name: `${town} ${quarter}`,
      latitude: +(latitude + north).toFixed(4),
      longitude: +(longitude + east).toFixed(4),
    })),
  );
  return sites.flatMap((site, index) =>
    [0, 1, 2].flatMap((sector) =>
      CARRIERS[country].map((frequencyMhz, carrier) => ({
        ...demoStation(country, 0, lodgedOn),
        ...site,
        name: `${site.name} S${sector + 1} F${carrier + 1}`,
        frequencyMhz,
        azimuthDeg: ((index * 10) % 120) + 120 * sector,
        erpDbw: 30 + (index % 4),
        codeGroup: (country === 'FR' ? 32 : 0) + ((3 * index + sector) % 32),
        tiltDeg: -2,
      })),
    ),
  );
}
