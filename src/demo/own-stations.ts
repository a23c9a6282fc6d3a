import { randomUUID } from 'node:crypto';
import type { INestApplicationContext } from '@nestjs/common';
import { COUNTRIES, type Country } from '../domain/procedure/parties';
import type { ListedStation } from '../domain/stations/listed-station';
import { OperatorsService } from '../modules/accounts/operators/operators.service';
import { OwnStationsRepository } from '../modules/own-stations/list/own-stations.repository';
import { Clock } from '../platform/database/clock';
import { OPERATORS } from './accounts';

// The towns are real and roughly placed. No station here exists.
const TOWNS: Record<Country, [name: string, latitude: number, longitude: number][]> = {
  FR: [
    ['Ciboure', 43.3853, -1.6678],
    ['Bidart', 43.4376, -1.5913],
    ['Anglet', 43.485, -1.5183],
    ['Capbreton', 43.6419, -1.4322],
    ['Baïgorry', 43.1753, -1.3467],
    ['Saint-Béat', 42.9144, 0.6925],
    ['Saillagouse', 42.4594, 2.0397],
    ['Le Boulou', 42.5239, 2.8303],
    ['Banyuls', 42.4797, 3.1264],
  ],
  ES: [
    ['Hondarribia', 43.3686, -1.7962],
    ['Oiartzun', 43.2992, -1.8578],
    ['Pasaia', 43.3253, -1.9211],
    ['Zarautz', 43.2844, -2.1699],
    ['Bera', 43.2797, -1.6831],
    ['Pamplona', 42.8169, -1.6432],
    ['Bossòst', 42.7856, 0.6922],
    ['Alp', 42.3739, 1.8864],
    ['Figueres', 42.2667, 2.9617],
  ],
};

/** The carriers on which the demo's requests come from the other side, so that they concern something. */
const CARRIERS: Record<Country, number[]> = { FR: [2142.4, 2147.4], ES: [2127.6, 2132.6] };

function stationsOf(country: Country): ListedStation[] {
  return TOWNS[country].flatMap(([town, latitude, longitude], index) =>
    [0, 1, 2].flatMap((sector) =>
      CARRIERS[country].map((frequencyMhz, carrier) => ({
        name: `${town} S${sector + 1} F${carrier + 1}`,
        country,
        latitude,
        longitude,
        frequencyMhz,
        azimuthDeg: 10 * index + 120 * sector,
        codeGroup: (7 * index + 23 * sector) % 64,
      })),
    ),
  );
}

/** Gives each side a small list of its own stations. */
export async function loadOwnStations(app: INestApplicationContext): Promise<void> {
  const loadedAt = await app.get(Clock).now();
  for (const administration of COUNTRIES) {
    const operator = await app
      .get(OperatorsService)
      .findByName(administration, OPERATORS[administration]);
    await app.get(OwnStationsRepository).add(
      { administration, id: randomUUID(), filename: null, loadedAt },
      stationsOf(administration).map((station) => ({ station, operatorId: operator!.id })),
    );
  }
}
