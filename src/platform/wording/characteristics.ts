import {
  ANNEX_FIELDS,
  CHARACTERISTICS,
  type StationField,
} from '../../domain/stations/characteristics';
import { writeDay } from '../../domain/procedure/language';
import { hasPreferentialCode, modeOf } from '../../domain/stations/bands';
import type { Station } from '../../domain/stations/station';
import { type Phrase, sideBySide } from './phrase';
import { type Bilingual, inBoth, paperLabel } from './words';

export interface AnnexLine {
  letter: string;
  label: Bilingual;
  valueOf(station: Station): Phrase;
}

/** Every digit that was lodged, since the agreement covers exactly those. */
export function decimal(value: number): string {
  return String(value).replace('.', ',');
}

function sexagesimal(degrees: number, hemispheres: 'NS' | 'EO'): string {
  const seconds = Math.round(Math.abs(degrees) * 3600);
  const two = (value: number): string => String(Math.floor(value) % 60).padStart(2, '0');
  const hemisphere = hemispheres[degrees < 0 ? 1 : 0];
  return `${Math.floor(seconds / 3600)}°${two(seconds / 60)}′${two(seconds)}″ ${hemisphere}`;
}

function position({ latitude, longitude }: Station): string {
  const rounded = `${sexagesimal(latitude, 'NS')}, ${sexagesimal(longitude, 'EO')}`;
  return `${decimal(latitude)} ; ${decimal(longitude)} (${rounded})`;
}

function codeGroup(station: Station): Phrase {
  const kind = paperLabel(hasPreferentialCode(station) ? 'preferential' : 'notPreferential');
  return sideBySide(kind, `${station.codeGroup} (`, ')');
}

/** The values that need more than their unit. Each stands for its whole letter. */
const WRITERS: Partial<Record<StationField, (station: Station) => Phrase>> = {
  frequencyMhz: (station) =>
    `${withUnit('frequencyMhz', station)} (${modeOf(station.frequencyMhz)})`,
  country: ({ country }) => sideBySide(paperLabel(country)),
  latitude: position,
  azimuthDeg: (station) =>
    station.azimuthDeg === null
      ? sideBySide(paperLabel('omnidirectional'))
      : withUnit('azimuthDeg', station),
  horizontalPattern: (station) => `H ${station.horizontalPattern}, V ${station.verticalPattern}`,
  serviceDate: ({ serviceDate }) =>
    sideBySide(inBoth((language) => writeDay(serviceDate, language))),
  codeGroup,
};

function withUnit(field: StationField, station: Station): string {
  const { unit = '' } = CHARACTERISTICS[field];
  const value = station[field] ?? '';
  if (typeof value !== 'number') return value;
  return unit === '' || unit === '°' ? decimal(value) + unit : `${decimal(value)} ${unit}`;
}

/** Annex 3, a) to m), with one line for each letter. */
export const ANNEX_LINES: AnnexLine[] = ANNEX_FIELDS.map((field) => {
  const { letter, annexLabel, label } = CHARACTERISTICS[field];
  const valueOf = WRITERS[field] ?? ((station: Station) => withUnit(field, station));
  return { letter: letter!, label: annexLabel ?? label, valueOf };
}).filter(({ letter }, at, lines) => letter !== lines[at - 1]?.letter);
