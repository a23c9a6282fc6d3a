import { addDays, type Day } from '../domain/procedure/calendar';
import type { Country } from '../domain/procedure/parties';
import type { Station } from '../domain/stations/station';

type Site = [name: string, latitude: number, longitude: number, effectiveHeightM: number];

// The towns are real and roughly placed. No station here exists.
const SITES: Record<Country, Site[]> = {
  FR: [
    ['Hendaye', 43.3586, -1.7744, 35],
    ['Bayonne', 43.4929, -1.4748, 40],
    ['Luchon', 42.79, 0.593, -420],
    ['Font-Romeu', 42.505, 2.04, 260],
    ['Cerbère', 42.443, 3.165, 60],
    ['Perpignan', 42.6986, 2.8956, 30],
    ['Saint-Jean-Pied-de-Port', 43.163, -1.237, -150],
    ['Céret', 42.485, 2.748, -90],
    ['Laruns', 42.988, -0.427, -600],
  ],
  ES: [
    ['Irun', 43.3378, -1.7888, 30],
    ['Donostia', 43.3183, -1.9812, 55],
    ['Vielha', 42.702, 0.7956, -650],
    ['Puigcerdà', 42.4317, 1.9283, -120],
    ['Portbou', 42.4267, 3.158, 45],
    ['Jaca', 42.57, -0.549, -110],
    ['Elizondo', 43.145, -1.518, -260],
    ['La Jonquera', 42.4197, 2.8753, -40],
    ['Benasque', 42.604, 0.523, -700],
  ],
};

/** The made-up station number `index` of a country: each site in turn, then its next sector. */
export function demoStation(country: Country, index: number, lodgedOn: Day): Station {
  const sites = SITES[country];
  const [town, latitude, longitude, effectiveHeightM] = sites[index % sites.length]!;
  const sector = Math.floor(index / sites.length);
  const preferential = index % 4 !== 3;
  return {
    frequencyMhz: country === 'FR' ? 2127.6 : 2142.4,
    name: `${town} ${sector + 1}`,
    country,
    latitude,
    longitude,
    effectiveHeightM,
    polarisation: 'D',
    azimuthDeg: (40 * (index % sites.length) + 120 * sector + 20) % 360,
    horizontalPattern: '033EA05',
    verticalPattern: '050TA10',
    erpDbw: 22 + ((index * 3) % 10),
    coverageRadiusKm: 2 + (index % 5),
    serviceDate: addDays(lodgedOn, 75),
    codeGroup: ((country === 'FR') === preferential ? 32 : 0) + ((index * 7) % 32),
    tiltDeg: -2 - (index % 5),
    antennaHeightM: 18 + ((index * 5) % 20),
    emission: '5M00G7WEF',
  };
}
