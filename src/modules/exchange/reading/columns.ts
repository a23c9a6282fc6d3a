import type { Language } from '../../../domain/procedure/language';
import type { Station } from '../../../domain/stations/station';

export type StationField = keyof Station;

/** What a column of a spreadsheet can hold: a characteristic, its operator or its reference. */
export type Column = StationField | 'operator' | 'reference';

/** The headers that exports and templates write, and that the reader takes back. */
export const COLUMN_HEADERS: Record<Column, Record<Language, string>> = {
  reference: { fr: 'Référence', es: 'Referencia', en: 'Reference' },
  operator: { fr: 'Opérateur', es: 'Operador', en: 'Operator' },
  frequencyMhz: { fr: 'Fréquence (MHz)', es: 'Frecuencia (MHz)', en: 'Frequency (MHz)' },
  name: { fr: 'Nom de la station', es: 'Nombre de la estación', en: 'Station name' },
  country: { fr: 'Pays', es: 'País', en: 'Country' },
  latitude: { fr: 'Latitude', es: 'Latitud', en: 'Latitude' },
  longitude: { fr: 'Longitude', es: 'Longitud', en: 'Longitude' },
  effectiveHeightM: {
    fr: 'Hauteur effective (m)',
    es: 'Altura efectiva (m)',
    en: 'Effective height (m)',
  },
  polarisation: { fr: 'Polarisation', es: 'Polarización', en: 'Polarisation' },
  azimuthDeg: { fr: 'Azimut (°)', es: 'Acimut (°)', en: 'Azimuth (°)' },
  horizontalPattern: {
    fr: 'Diagramme horizontal',
    es: 'Diagrama horizontal',
    en: 'Horizontal pattern',
  },
  verticalPattern: { fr: 'Diagramme vertical', es: 'Diagrama vertical', en: 'Vertical pattern' },
  erpDbw: { fr: 'PAR (dBW)', es: 'PRA (dBW)', en: 'ERP (dBW)' },
  coverageRadiusKm: {
    fr: 'Rayon de couverture (km)',
    es: 'Radio de cobertura (km)',
    en: 'Coverage radius (km)',
  },
  serviceDate: {
    fr: 'Date de mise en service',
    es: 'Fecha de puesta en servicio',
    en: 'Service date',
  },
  codeGroup: { fr: 'Groupe de codes', es: 'Grupo de códigos', en: 'Code group' },
  tiltDeg: { fr: 'Angle de site (°)', es: 'Ángulo de elevación (°)', en: 'Tilt (°)' },
  antennaHeightM: {
    fr: 'Hauteur au-dessus du sol (m)',
    es: 'Altura sobre el suelo (m)',
    en: 'Height above ground (m)',
  },
  emission: { fr: 'Classe d’émission', es: 'Clase de emisión', en: 'Emission' },
  remarks: { fr: 'Remarques', es: 'Observaciones', en: 'Remarks' },
};

export const COLUMNS = Object.keys(COLUMN_HEADERS) as Column[];

/** The characteristics in the order of Annex 3, then the optional ones. */
export const STATION_FIELDS = COLUMNS.filter(
  (column): column is StationField => column !== 'reference' && column !== 'operator',
);
