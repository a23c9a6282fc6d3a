import type { Language } from '../procedure/language';
import { COUNTRIES } from '../procedure/parties';
import { BANDS, LAST_CODE_GROUP } from './bands';
import { POLARISATIONS, type Station } from './station';

export type StationField = keyof Station;

export const FORM_GROUPS = ['site', 'carrier', 'antenna', 'service'] as const;

export type Unit = 'MHz' | 'dBW' | 'm' | 'km' | '°';

type Words = Record<Language, string>;

/** What a characteristic accepts. A rule that needs more than this is in station-rules.ts. */
type Value =
  | { kind: 'number'; limits: [min: number, max: number]; aboveMinimum?: true }
  | { kind: 'text'; maxLength: number; multiline?: true }
  | { kind: 'choice'; choices: readonly string[] }
  | { kind: 'pattern' | 'day' };

export type Characteristic = Value & {
  /** Its letter in Annex 3. Letters and certificates print only what has one. */
  letter?: string;
  unit?: Unit;
  /** How far two columns of a file may differ and still agree, such as watts beside dBW. */
  precision?: number;
  optional?: true;
  example?: string | number;
  /** For the API's documentation. */
  description?: string;
  label: Words;
  /** The words of Annex 3 for the whole letter, where they differ from the label. */
  annexLabel?: Omit<Words, 'en'>;
  /** The header of its column, where that is not the label followed by the unit. */
  header?: Words;
  /** Other headers in use, with commas between them. Case, accents, word order and units play no part. */
  aliases: string;
  /** Headers that could mean something else. They are read only for want of a better one, with a warning. */
  vagueAliases?: string;
  columnWidth: number;
  /** Shown in the template. It is also a cell's prompt, which holds at most 255 characters. */
  columnHelp: Words;
  formPlace: [group: (typeof FORM_GROUPS)[number], rank: number];
  formHelp: Words;
};

/** In the order of Annex 3. The API's rules, the files, the papers and the pages follow this table. */
export const CHARACTERISTICS: Record<StationField, Characteristic> = {
  frequencyMhz: {
    letter: 'a',
    kind: 'number',
    limits: [BANDS[0]!.fromMhz, BANDS.at(-1)!.toMhz],
    unit: 'MHz',
    example: 2127.6,
    description: 'Centre of the carrier, in 1900-1980, 2020-2025 or 2110-2170 MHz.',
    label: { fr: 'Fréquence', es: 'Frecuencia', en: 'Frequency' },
    aliases: `freq, frec, carrier frequency, centre frequency, center frequency, tx frequency,
      transmit frequency, frequence centrale, frequence porteuse, frequence emission, frequence tx,
      frecuencia central, frecuencia portadora, frecuencia emision, frecuencia tx`,
    columnWidth: 13,
    columnHelp: {
      fr: 'Centre de la porteuse : 1900-1980, 2020-2025 ou 2110-2170 MHz. Une ligne par porteuse et par antenne.',
      es: 'Centro de la portadora: 1900-1980, 2020-2025 o 2110-2170 MHz. Una fila por portadora y antena.',
      en: 'Centre of the carrier: 1900-1980, 2020-2025 or 2110-2170 MHz. One row for each carrier on each antenna.',
    },
    formPlace: ['carrier', 1],
    formHelp: {
      fr: 'Centre de la porteuse\u00a0: 1900–1980, 2020–2025 ou 2110–2170 MHz.',
      es: 'Centro de la portadora: 1900–1980, 2020–2025 o 2110–2170 MHz.',
      en: 'Centre of the carrier: 1900–1980, 2020–2025 or 2110–2170 MHz.',
    },
  },
  name: {
    letter: 'b',
    kind: 'text',
    maxLength: 100,
    example: 'Hendaye port 1',
    description: 'Name of the station.',
    label: { fr: 'Nom de la station', es: 'Nombre de la estación', en: 'Name of the station' },
    header: { fr: 'Nom de la station', es: 'Nombre de la estación', en: 'Station name' },
    aliases: `name, nom, nombre, nom station emission, nombre estacion emisora, site name,
      nom site, nombre emplazamiento, nombre estacion transmisora, sta nm anfr`,
    vagueAliases: 'station, estacion, site, emplazamiento',
    columnWidth: 34,
    columnHelp: {
      fr: '100 caractères au plus. Le formulaire T/R 25-08 n’en garde que 20, sans accents.',
      es: '100 caracteres como máximo. El formulario T/R 25-08 solo conserva 20, sin acentos.',
      en: 'Up to 100 characters. The T/R 25-08 form keeps only 20, without accents.',
    },
    formPlace: ['site', 1],
    formHelp: {
      fr: 'Une porteuse sur une antenne\u00a0: précisez le secteur.',
      es: 'Una portadora en una antena: indique también el sector.',
      en: 'One carrier on one antenna: name the sector too.',
    },
  },
  country: {
    letter: 'c',
    kind: 'choice',
    choices: COUNTRIES,
    example: 'FR',
    description: 'Country of the station.',
    label: { fr: 'Pays', es: 'País', en: 'Country' },
    aliases: `pays station emission, pais estacion emisora, country code, code pays, codigo pais`,
    columnWidth: 10,
    columnHelp: {
      fr: 'Pays de la station : FR ou ES.',
      es: 'País de la estación: FR o ES.',
      en: 'Country of the station: FR or ES.',
    },
    formPlace: ['site', 2],
    formHelp: {
      fr: 'Celui de l’Administration requérante.',
      es: 'El de la Administración solicitante.',
      en: 'That of the requesting Administration.',
    },
  },
  latitude: {
    letter: 'd',
    kind: 'number',
    limits: [35, 52],
    unit: '°',
    precision: 0.0002,
    example: 43.3686,
    description: 'WGS 84 degrees north.',
    label: { fr: 'Latitude', es: 'Latitud', en: 'Latitude' },
    annexLabel: { fr: 'Coordonnées (WGS 84)', es: 'Coordenadas (WGS 84)' },
    header: { fr: 'Latitude', es: 'Latitud', en: 'Latitude' },
    aliases: 'lat',
    columnWidth: 12,
    columnHelp: {
      fr: 'WGS 84, en degrés décimaux ou sous la forme 43°22\'07"N.',
      es: 'WGS 84, en grados decimales o en la forma 43°22\'07"N.',
      en: 'WGS 84, in decimal degrees or as 43°22\'07"N.',
    },
    formPlace: ['site', 3],
    formHelp: {
      fr: 'WGS 84\u00a0: 43,3514 ou 43°21′05″N.',
      es: 'WGS 84: 43,3514 o 43°21′05″N.',
      en: 'WGS 84: 43.3514 or 43°21′05″N.',
    },
  },
  longitude: {
    letter: 'd',
    kind: 'number',
    limits: [-10, 10],
    unit: '°',
    precision: 0.0002,
    example: -1.7736,
    description: 'WGS 84 degrees east.',
    label: { fr: 'Longitude', es: 'Longitud', en: 'Longitude' },
    header: { fr: 'Longitude', es: 'Longitud', en: 'Longitude' },
    aliases: 'lon, long, lng',
    columnWidth: 12,
    columnHelp: {
      fr: 'WGS 84, en degrés décimaux (négatifs à l’ouest) ou sous la forme 1°46\'25"O.',
      es: 'WGS 84, en grados decimales (negativos al oeste) o en la forma 1°46\'25"O.',
      en: 'WGS 84, in decimal degrees (negative to the west) or as 1°46\'25"W.',
    },
    formPlace: ['site', 4],
    formHelp: {
      fr: 'Négative à l’ouest\u00a0: -1,775 ou 1°46′30″O.',
      es: 'Negativa al oeste: -1,775 o 1°46′30″O.',
      en: 'West is negative: -1.775 or 1°46′30″W.',
    },
  },
  effectiveHeightM: {
    letter: 'e',
    kind: 'number',
    limits: [-3000, 3500],
    unit: 'm',
    example: 45,
    description: 'Effective height of the antenna. Negative in a valley.',
    label: { fr: 'Hauteur effective', es: 'Altura efectiva', en: 'Effective height' },
    aliases: `heff, h eff, hauteur eff, altura ef, altura efec, altura eficaz, eff height,
      hauteur equivalente, altura equivalente, h effective, h efectiva, hef`,
    columnWidth: 13,
    columnHelp: {
      fr: 'Hauteur de l’antenne au-dessus du terrain moyen, de -3000 à 3500 m. Négative dans une vallée.',
      es: 'Altura de la antena sobre el terreno medio, de -3000 a 3500 m. Negativa en un valle.',
      en: 'Height of the antenna above the average terrain, from -3000 to 3500 m. Negative in a valley.',
    },
    formPlace: ['site', 5],
    formHelp: {
      fr: 'Au-dessus du terrain moyen entre 3 et 15 km. Négative en vallée.',
      es: 'Sobre el terreno medio entre 3 y 15 km. Negativa en un valle.',
      en: 'Above the mean terrain 3 to 15 km away. Negative in a valley.',
    },
  },
  polarisation: {
    letter: 'f',
    kind: 'choice',
    choices: POLARISATIONS,
    example: 'D',
    description: 'Polarisation.',
    label: { fr: 'Polarisation', es: 'Polarización', en: 'Polarisation' },
    aliases: 'polarization, pol, polar',
    columnWidth: 15,
    columnHelp: {
      fr: 'H horizontale, V verticale, SR ou SL oblique (droite, gauche), CR ou CL circulaire, D double, M mixte.',
      es: 'H horizontal, V vertical, SR o SL oblicua (derecha, izquierda), CR o CL circular, D doble, M mixta.',
      en: 'H horizontal, V vertical, SR or SL slant (right, left), CR or CL circular, D dual, M mixed.',
    },
    formPlace: ['antenna', 5],
    formHelp: {
      fr: 'Un panneau à polarisation croisée se note D.',
      es: 'Un panel de polarización cruzada es D.',
      en: 'A cross-polarised panel is D.',
    },
  },
  azimuthDeg: {
    letter: 'g',
    kind: 'number',
    limits: [0, 360],
    unit: '°',
    example: 120,
    description: '360 is stored as 0. Null or absent only with the horizontal pattern 000ND00.',
    label: { fr: 'Azimut', es: 'Acimut', en: 'Azimuth' },
    aliases: 'az, azim, bearing, aer nb azimut',
    columnWidth: 11,
    columnHelp: {
      fr: 'De 0 à 360° depuis le nord. Vide seulement pour une antenne omnidirectionnelle (000ND00).',
      es: 'De 0 a 360° desde el norte. Vacío solo para una antena omnidireccional (000ND00).',
      en: 'From 0 to 360° from north. Empty only for an omnidirectional antenna (000ND00).',
    },
    formPlace: ['antenna', 1],
    formHelp: {
      fr: 'Depuis le nord vrai, en sens horaire. Vide si omnidirectionnelle.',
      es: 'Desde el norte geográfico, en sentido horario. Vacío si es omnidireccional.',
      en: 'Clockwise from true north. Empty if omnidirectional.',
    },
  },
  horizontalPattern: {
    letter: 'h',
    kind: 'pattern',
    example: '033EA05',
    description: 'HCM pattern code.',
    label: { fr: 'Directivité horizontale', es: 'Diagrama horizontal', en: 'Horizontal pattern' },
    annexLabel: { fr: 'Directivité', es: 'Directividad' },
    header: { fr: 'Diagramme horizontal', es: 'Diagrama horizontal', en: 'Horizontal pattern' },
    aliases: `directivite, directividad, directivity, directivite horizontale, diagramme h,
      directividad horizontal, horizontal directivity, diagrama h, h pattern, pattern, diagramme,
      diagrama, patron horizontal`,
    columnWidth: 14,
    columnHelp: {
      fr: 'Code de diagramme HCM. Le nombre est la moitié de l’ouverture : 033EA05 pour un secteur de 65°, 000ND00 pour une antenne omnidirectionnelle.',
      es: 'Código de diagrama HCM. El número es la mitad de la anchura del haz: 033EA05 para un sector de 65°, 000ND00 para una antena omnidireccional.',
      en: 'HCM pattern code. The number is half the beamwidth: 033EA05 for a 65° sector, 000ND00 for an omnidirectional antenna.',
    },
    formPlace: ['antenna', 3],
    formHelp: {
      fr: 'Code HCM\u00a0: 033EA05 pour un secteur de 65°, 000ND00 si omnidirectionnelle.',
      es: 'Código HCM: 033EA05 para un sector de 65°, 000ND00 si es omnidireccional.',
      en: 'HCM code: 033EA05 is a 65° sector, 000ND00 omnidirectional.',
    },
  },
  verticalPattern: {
    letter: 'h',
    kind: 'pattern',
    optional: true,
    example: '050TA10',
    description: 'HCM pattern code; 000ND00 when absent.',
    label: { fr: 'Directivité verticale', es: 'Diagrama vertical', en: 'Vertical pattern' },
    header: { fr: 'Diagramme vertical', es: 'Diagrama vertical', en: 'Vertical pattern' },
    aliases: `directivite verticale, directividad vertical, vertical directivity, diagramme v,
      diagrama v, v pattern, patron vertical`,
    columnWidth: 14,
    columnHelp: {
      fr: 'Code de diagramme HCM : 050TA10 pour un faisceau de 10°. Vide vaut 000ND00.',
      es: 'Código de diagrama HCM: 050TA10 para un haz de 10°. Vacío equivale a 000ND00.',
      en: 'HCM pattern code: 050TA10 for a 10° beam. Empty means 000ND00.',
    },
    formPlace: ['antenna', 4],
    formHelp: {
      fr: 'Code HCM, par exemple 050TA10. Vide\u00a0: 000ND00.',
      es: 'Código HCM, por ejemplo 050TA10. Vacío: 000ND00.',
      en: 'HCM code, such as 050TA10. Empty means 000ND00.',
    },
  },
  erpDbw: {
    letter: 'i',
    kind: 'number',
    limits: [-30, 50],
    unit: 'dBW',
    precision: 0.06,
    example: 30,
    description: 'Effective radiated power.',
    label: {
      fr: 'Puissance apparente rayonnée',
      es: 'Potencia radiada aparente',
      en: 'Effective radiated power',
    },
    header: { fr: 'PAR (dBW)', es: 'PRA (dBW)', en: 'ERP (dBW)' },
    aliases: `puissance apparente rayonnee, potencia radiada aparente, effective radiated power,
      puissance par, potencia pra, power erp, puissance apparente rayonnee par,
      potencia radiada aparente pra, effective radiated power erp, potencia efectiva radiada`,
    vagueAliases:
      'puissance, potencia, power, puissance rayonnee, potencia radiada, radiated power',
    columnWidth: 10,
    columnHelp: {
      fr: 'Puissance apparente rayonnée, de -30 à 50 dBW (30 dBW = 1000 W). C’est la PIRE moins 2,15 dB.',
      es: 'Potencia radiada aparente, de -30 a 50 dBW (30 dBW = 1000 W). Es la PIRE menos 2,15 dB.',
      en: 'Effective radiated power, from -30 to 50 dBW (30 dBW = 1000 W). It is the e.i.r.p. less 2.15 dB.',
    },
    formPlace: ['carrier', 3],
    formHelp: {
      fr: 'PAR dans le lobe principal\u00a0: 30 dBW valent 1 kW.',
      es: 'PRA en el lóbulo principal: 30 dBW son 1 kW.',
      en: 'E.r.p. in the main beam: 30 dBW is 1 kW.',
    },
  },
  coverageRadiusKm: {
    letter: 'j',
    kind: 'number',
    limits: [0, 200],
    aboveMinimum: true,
    unit: 'km',
    example: 4,
    description: 'Radius of the planned coverage.',
    label: { fr: 'Rayon de couverture', es: 'Radio de cobertura', en: 'Coverage radius' },
    annexLabel: { fr: 'Zone de couverture (rayon)', es: 'Zona de cobertura (radio)' },
    aliases: `zone couverture, couverture, rayon, rayon zone couverture, zona cobertura,
      area cobertura, cobertura, radio, radio zona cobertura, coverage, coverage area, radius,
      service radius, rayon service, radio servicio`,
    columnWidth: 14,
    columnHelp: {
      fr: 'Rayon de la zone de couverture prévue : plus de 0 et jusqu’à 200 km.',
      es: 'Radio de la zona de cobertura prevista: más de 0 y hasta 200 km.',
      en: 'Radius of the planned coverage: above 0 and up to 200 km.',
    },
    formPlace: ['service', 1],
    formHelp: {
      fr: 'Zone de couverture prévue, jusqu’à 200 km.',
      es: 'Zona de cobertura prevista, hasta 200 km.',
      en: 'The planned coverage area, up to 200 km.',
    },
  },
  serviceDate: {
    letter: 'k',
    kind: 'day',
    example: '2027-06-01',
    description: 'Planned day of entry into service.',
    label: {
      fr: 'Date de mise en service',
      es: 'Fecha de puesta en servicio',
      en: 'Date of entry into service',
    },
    header: {
      fr: 'Date de mise en service',
      es: 'Fecha de puesta en servicio',
      en: 'Service date',
    },
    aliases: `mise service, date mes, puesta servicio, fecha servicio, fecha entrada servicio,
      fecha puesta marcha, date entry into service, date bringing into use, on air date,
      commissioning date, emr dt service, dte en service`,
    vagueAliases: 'date, fecha',
    columnWidth: 15,
    columnHelp: {
      fr: 'Date prévue, sous la forme 2027-06-01 ou 01/06/2027 (le jour d’abord).',
      es: 'Fecha prevista, en la forma 2027-06-01 o 01/06/2027 (primero el día).',
      en: 'The planned date, as 2027-06-01 or 01/06/2027 (day first).',
    },
    formPlace: ['service', 2],
    formHelp: {
      fr: 'Date prévue pour le début des émissions.',
      es: 'Fecha prevista para empezar a emitir.',
      en: 'When the station is planned to go on air.',
    },
  },
  codeGroup: {
    letter: 'l',
    kind: 'number',
    limits: [0, LAST_CODE_GROUP.FDD],
    example: 40,
    description: '0 to 63 in 2110-2170 MHz (FDD), 0 to 31 in the other bands (TDD).',
    label: { fr: 'Groupe de codes', es: 'Grupo de códigos', en: 'Code group' },
    aliases: `groupe code, grupo codigo, scrambling code group, groupe code embrouillage,
      groupe codes embrouillage, grupo codigos aleatorizacion`,
    vagueAliases: 'groupe, grupo, group',
    columnWidth: 12,
    columnHelp: {
      fr: 'De 0 à 63 en 2110-2170 MHz (préférentiels : Espagne 0-31, France 32-63) ; de 0 à 31 ailleurs (Espagne 0-15, France 16-31).',
      es: 'De 0 a 63 en 2110-2170 MHz (preferentes: España 0-31, Francia 32-63); de 0 a 31 en las demás bandas (España 0-15, Francia 16-31).',
      en: '0 to 63 in 2110-2170 MHz (preferential: Spain 0-31, France 32-63); 0 to 31 in the other bands (Spain 0-15, France 16-31).',
    },
    formPlace: ['carrier', 2],
    formHelp: {
      fr: 'Préférentiels en FDD\u00a0: Espagne 0–31, France 32–63. En TDD\u00a0: 0–15 et 16–31.',
      es: 'Preferentes en FDD: España 0–31, Francia 32–63. En TDD: 0–15 y 16–31.',
      en: 'Preferential in FDD: Spain 0–31, France 32–63. In TDD: 0–15 and 16–31.',
    },
  },
  tiltDeg: {
    letter: 'm',
    kind: 'number',
    limits: [-90, 90],
    unit: '°',
    example: -4,
    description: 'Elevation, negative downwards.',
    label: { fr: 'Angle de site', es: 'Ángulo de elevación', en: 'Tilt' },
    aliases: `inclinaison, inclinacion, angulo inclinacion, tilt angle, angle inclinaison,
      tilt total, inclinaison totale, inclinacion total`,
    columnWidth: 13,
    columnHelp: {
      fr: 'De -90 à 90°, négatif vers le bas.',
      es: 'De -90 a 90°, negativo hacia abajo.',
      en: 'From -90 to 90°, negative downwards.',
    },
    formPlace: ['antenna', 2],
    formHelp: {
      fr: 'Négatif vers le bas\u00a0: -4 pour une inclinaison de 4°.',
      es: 'Negativo hacia abajo: -4 son 4° de inclinación.',
      en: 'Negative downwards: -4 is 4° of downtilt.',
    },
  },
  antennaHeightM: {
    kind: 'number',
    limits: [1, 400],
    unit: 'm',
    optional: true,
    example: 30,
    description: 'Height above the ground.',
    label: {
      fr: 'Hauteur au-dessus du sol',
      es: 'Altura sobre el suelo',
      en: 'Height above ground',
    },
    aliases: `antenna height, hauteur antenne, altura antena, hauteur sol, height agl,
      height above ground level, altura suelo, altura sobre terreno, mast height, hauteur support,
      hauteur pylone, altura mastil, aer nb alt bas`,
    columnWidth: 15,
    columnHelp: {
      fr: 'De 1 à 400 m. Les programmes HCM en ont besoin : sans elle, le formulaire T/R 25-08 indique 0.',
      es: 'De 1 a 400 m. Los programas HCM la necesitan: sin ella, el formulario T/R 25-08 indica 0.',
      en: 'From 1 to 400 m. The HCM programs need it: without it, the T/R 25-08 form says 0.',
    },
    formPlace: ['site', 6],
    formHelp: {
      fr: 'À défaut, le calcul de champ retient 30 m.',
      es: 'Si falta, el cálculo de campo supone 30 m.',
      en: 'The screening assumes 30 m if it is empty.',
    },
  },
  emission: {
    kind: 'text',
    maxLength: 9,
    optional: true,
    example: '5M00G7WEF',
    description: 'ITU designation of the emission.',
    label: {
      fr: 'Désignation de l’émission',
      es: 'Denominación de la emisión',
      en: 'Designation of emission',
    },
    header: { fr: 'Classe d’émission', es: 'Clase de emisión', en: 'Emission' },
    aliases: `emision, emission designator, emission class, emission designation,
      denominacion emision`,
    columnWidth: 14,
    columnHelp: {
      fr: 'Désignation UIT de l’émission, 9 caractères au plus.',
      es: 'Denominación UIT de la emisión, 9 caracteres como máximo.',
      en: 'ITU designation of the emission, up to 9 characters.',
    },
    formPlace: ['carrier', 4],
    formHelp: {
      fr: 'Code UIT, par exemple 5M00G7WEF.',
      es: 'Código UIT, por ejemplo 5M00G7WEF.',
      en: 'ITU code, such as 5M00G7WEF.',
    },
  },
  remarks: {
    kind: 'text',
    maxLength: 2000,
    multiline: true,
    optional: true,
    label: { fr: 'Remarques', es: 'Observaciones', en: 'Remarks' },
    aliases: `remarque, remark, observation, observations, comment, comments, commentaire,
      commentaires, comentario, comentarios`,
    columnWidth: 40,
    columnHelp: {
      fr: 'Texte libre, lu par les deux Administrations.',
      es: 'Texto libre, que leen las dos Administraciones.',
      en: 'Free text, which both Administrations read.',
    },
    formPlace: ['service', 3],
    formHelp: {
      fr: 'Lues par les deux Administrations et l’opérateur.',
      es: 'Las leen las dos Administraciones y el operador.',
      en: 'Read by both Administrations and the operator.',
    },
  },
};

export const STATION_FIELDS = Object.keys(CHARACTERISTICS) as StationField[];

export const ANNEX_FIELDS = STATION_FIELDS.filter((field) => CHARACTERISTICS[field].letter);

/** One value for each characteristic, taken from its row of the table. */
export function byField<Picked>(
  pick: (row: Characteristic) => Picked,
): Record<StationField, Picked> {
  const entries = STATION_FIELDS.map((field) => [field, pick(CHARACTERISTICS[field])]);
  return Object.fromEntries(entries) as Record<StationField, Picked>;
}

/** The station without what Annex 3 does not ask for. */
export function annexOf(station: Station): Station {
  const entries = ANNEX_FIELDS.map((field) => [field, station[field]]);
  return Object.fromEntries(entries) as Station;
}
