import type { Language } from '../../../procedure/language';
import type { StationColumn } from '../station-columns';

export interface FieldHelp {
  example: string;
  optional?: true;
  /** At most 255 characters: it is also the cell's prompt. */
  help: Record<Language, string>;
}

export const FIELD_HELP: Record<StationColumn['field'], FieldHelp> = {
  operator: {
    example: '',
    optional: true,
    help: {
      fr: 'Le nom de l’opérateur, tel qu’il est enregistré auprès de votre Administration.',
      es: 'El nombre del operador, tal como está registrado ante su Administración.',
      en: 'The operator’s name, as it is registered with your Administration.',
    },
  },
  frequencyMhz: {
    example: '2127.6',
    help: {
      fr: 'Centre de la porteuse : 1900-1980, 2020-2025 ou 2110-2170 MHz. Une ligne par porteuse et par antenne.',
      es: 'Centro de la portadora: 1900-1980, 2020-2025 o 2110-2170 MHz. Una fila por portadora y antena.',
      en: 'Centre of the carrier: 1900-1980, 2020-2025 or 2110-2170 MHz. One row for each carrier on each antenna.',
    },
  },
  name: {
    example: 'Hendaye port 1',
    help: {
      fr: '100 caractères au plus. Le formulaire T/R 25-08 n’en garde que 20, sans accents.',
      es: '100 caracteres como máximo. El formulario T/R 25-08 solo conserva 20, sin acentos.',
      en: 'Up to 100 characters. The T/R 25-08 form keeps only 20, without accents.',
    },
  },
  country: {
    example: 'FR',
    help: {
      fr: 'Pays de la station : FR ou ES.',
      es: 'País de la estación: FR o ES.',
      en: 'Country of the station: FR or ES.',
    },
  },
  latitude: {
    example: '43.3686',
    help: {
      fr: 'WGS 84, en degrés décimaux ou sous la forme 43°22\'07"N.',
      es: 'WGS 84, en grados decimales o en la forma 43°22\'07"N.',
      en: 'WGS 84, in decimal degrees or as 43°22\'07"N.',
    },
  },
  longitude: {
    example: '-1.7736',
    help: {
      fr: 'WGS 84, en degrés décimaux (négatifs à l’ouest) ou sous la forme 1°46\'25"O.',
      es: 'WGS 84, en grados decimales (negativos al oeste) o en la forma 1°46\'25"O.',
      en: 'WGS 84, in decimal degrees (negative to the west) or as 1°46\'25"W.',
    },
  },
  effectiveHeightM: {
    example: '45',
    help: {
      fr: 'Hauteur de l’antenne au-dessus du terrain moyen, de -3000 à 3500 m. Négative dans une vallée.',
      es: 'Altura de la antena sobre el terreno medio, de -3000 a 3500 m. Negativa en un valle.',
      en: 'Height of the antenna above the average terrain, from -3000 to 3500 m. Negative in a valley.',
    },
  },
  polarisation: {
    example: 'D',
    help: {
      fr: 'H horizontale, V verticale, SR ou SL oblique (droite, gauche), CR ou CL circulaire, D double, M mixte.',
      es: 'H horizontal, V vertical, SR o SL oblicua (derecha, izquierda), CR o CL circular, D doble, M mixta.',
      en: 'H horizontal, V vertical, SR or SL slant (right, left), CR or CL circular, D dual, M mixed.',
    },
  },
  azimuthDeg: {
    example: '120',
    help: {
      fr: 'De 0 à 360° depuis le nord. Vide seulement pour une antenne omnidirectionnelle (000ND00).',
      es: 'De 0 a 360° desde el norte. Vacío solo para una antena omnidireccional (000ND00).',
      en: 'From 0 to 360° from north. Empty only for an omnidirectional antenna (000ND00).',
    },
  },
  horizontalPattern: {
    example: '033EA05',
    help: {
      fr: 'Code de diagramme HCM. Le nombre est la moitié de l’ouverture : 033EA05 pour un secteur de 65°, 000ND00 pour une antenne omnidirectionnelle.',
      es: 'Código de diagrama HCM. El número es la mitad de la anchura del haz: 033EA05 para un sector de 65°, 000ND00 para una antena omnidireccional.',
      en: 'HCM pattern code. The number is half the beamwidth: 033EA05 for a 65° sector, 000ND00 for an omnidirectional antenna.',
    },
  },
  verticalPattern: {
    example: '050TA10',
    optional: true,
    help: {
      fr: 'Code de diagramme HCM : 050TA10 pour un faisceau de 10°. Vide vaut 000ND00.',
      es: 'Código de diagrama HCM: 050TA10 para un haz de 10°. Vacío equivale a 000ND00.',
      en: 'HCM pattern code: 050TA10 for a 10° beam. Empty means 000ND00.',
    },
  },
  erpDbw: {
    example: '30',
    help: {
      fr: 'Puissance apparente rayonnée, de -30 à 50 dBW (30 dBW = 1000 W). C’est la PIRE moins 2,15 dB.',
      es: 'Potencia radiada aparente, de -30 a 50 dBW (30 dBW = 1000 W). Es la PIRE menos 2,15 dB.',
      en: 'Effective radiated power, from -30 to 50 dBW (30 dBW = 1000 W). It is the e.i.r.p. less 2.15 dB.',
    },
  },
  coverageRadiusKm: {
    example: '4',
    help: {
      fr: 'Rayon de la zone de couverture prévue : plus de 0 et jusqu’à 200 km.',
      es: 'Radio de la zona de cobertura prevista: más de 0 y hasta 200 km.',
      en: 'Radius of the planned coverage: above 0 and up to 200 km.',
    },
  },
  serviceDate: {
    example: '2027-06-01',
    help: {
      fr: 'Date prévue, sous la forme 2027-06-01 ou 01/06/2027 (le jour d’abord).',
      es: 'Fecha prevista, en la forma 2027-06-01 o 01/06/2027 (primero el día).',
      en: 'The planned date, as 2027-06-01 or 01/06/2027 (day first).',
    },
  },
  codeGroup: {
    example: '40',
    help: {
      fr: 'De 0 à 63 en 2110-2170 MHz (préférentiels : Espagne 0-31, France 32-63) ; de 0 à 31 ailleurs (Espagne 0-15, France 16-31).',
      es: 'De 0 a 63 en 2110-2170 MHz (preferentes: España 0-31, Francia 32-63); de 0 a 31 en las demás bandas (España 0-15, Francia 16-31).',
      en: '0 to 63 in 2110-2170 MHz (preferential: Spain 0-31, France 32-63); 0 to 31 in the other bands (Spain 0-15, France 16-31).',
    },
  },
  tiltDeg: {
    example: '-4',
    help: {
      fr: 'De -90 à 90°, négatif vers le bas.',
      es: 'De -90 a 90°, negativo hacia abajo.',
      en: 'From -90 to 90°, negative downwards.',
    },
  },
  antennaHeightM: {
    example: '30',
    optional: true,
    help: {
      fr: 'De 1 à 400 m. Les programmes HCM en ont besoin : sans elle, le formulaire T/R 25-08 indique 0.',
      es: 'De 1 a 400 m. Los programas HCM la necesitan: sin ella, el formulario T/R 25-08 indica 0.',
      en: 'From 1 to 400 m. The HCM programs need it: without it, the T/R 25-08 form says 0.',
    },
  },
  emission: {
    example: '5M00G7WEF',
    optional: true,
    help: {
      fr: 'Désignation UIT de l’émission, 9 caractères au plus.',
      es: 'Denominación UIT de la emisión, 9 caracteres como máximo.',
      en: 'ITU designation of the emission, up to 9 characters.',
    },
  },
  remarks: {
    example: '',
    optional: true,
    help: {
      fr: 'Texte libre, lu par les deux Administrations.',
      es: 'Texto libre, que leen las dos Administraciones.',
      en: 'Free text, which both Administrations read.',
    },
  },
};
