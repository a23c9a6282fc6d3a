import { writeDay } from '../../domain/procedure/language';
import { hasPreferentialCode, modeOf } from '../../domain/stations/bands';
import type { Station } from '../../domain/stations/station';
import { type Bilingual, inBoth, onOneLine, paperLabel } from './words';

export interface Characteristic {
  letter: string;
  label: Bilingual;
  valueOf(station: Station): string;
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

function codeGroup(station: Station): string {
  const kind = hasPreferentialCode(station)
    ? onOneLine(paperLabel('preferential'))
    : onOneLine(paperLabel('notPreferential'));
  return `${station.codeGroup} (${kind})`;
}

/** Annex 3, a) to m), in its own French words. */
export const CHARACTERISTICS: Characteristic[] = [
  {
    letter: 'a',
    label: { fr: 'Fréquence', es: 'Frecuencia' },
    valueOf: ({ frequencyMhz }) => `${decimal(frequencyMhz)} MHz (${modeOf(frequencyMhz)})`,
  },
  {
    letter: 'b',
    label: { fr: 'Nom de la station', es: 'Nombre de la estación' },
    valueOf: ({ name }) => name,
  },
  {
    letter: 'c',
    label: { fr: 'Pays', es: 'País' },
    valueOf: ({ country }) => onOneLine(paperLabel(country)),
  },
  {
    letter: 'd',
    label: { fr: 'Coordonnées (WGS 84)', es: 'Coordenadas (WGS 84)' },
    valueOf: position,
  },
  {
    letter: 'e',
    label: { fr: 'Hauteur effective', es: 'Altura efectiva' },
    valueOf: ({ effectiveHeightM }) => `${decimal(effectiveHeightM)} m`,
  },
  {
    letter: 'f',
    label: { fr: 'Polarisation', es: 'Polarización' },
    valueOf: ({ polarisation }) => polarisation,
  },
  {
    letter: 'g',
    label: { fr: 'Azimut', es: 'Acimut' },
    valueOf: ({ azimuthDeg }) =>
      azimuthDeg === null ? onOneLine(paperLabel('omnidirectional')) : `${decimal(azimuthDeg)}°`,
  },
  {
    letter: 'h',
    label: { fr: 'Directivité', es: 'Directividad' },
    valueOf: (station) => `H ${station.horizontalPattern}, V ${station.verticalPattern}`,
  },
  {
    letter: 'i',
    label: { fr: 'Puissance apparente rayonnée', es: 'Potencia radiada aparente' },
    valueOf: ({ erpDbw }) => `${decimal(erpDbw)} dBW`,
  },
  {
    letter: 'j',
    label: { fr: 'Zone de couverture (rayon)', es: 'Zona de cobertura (radio)' },
    valueOf: ({ coverageRadiusKm }) => `${decimal(coverageRadiusKm)} km`,
  },
  {
    letter: 'k',
    label: { fr: 'Date de mise en service', es: 'Fecha de puesta en servicio' },
    valueOf: ({ serviceDate }) => onOneLine(inBoth((language) => writeDay(serviceDate, language))),
  },
  { letter: 'l', label: { fr: 'Groupe de codes', es: 'Grupo de códigos' }, valueOf: codeGroup },
  {
    letter: 'm',
    label: { fr: 'Angle de site', es: 'Ángulo de elevación' },
    valueOf: ({ tiltDeg }) => `${decimal(tiltDeg)}°`,
  },
];
