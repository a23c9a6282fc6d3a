import { byField } from '../../../../domain/stations/characteristics';
import type { Target } from '../values/meaning';

/**
 * Headers in use besides our own, with Annex 3's words among them. Case, accents, word order,
 * units, articles and words such as "antenna" and "station" play no part.
 */
export const ALIASES: Record<Target, string> = {
  reference: 'ref',
  operator:
    'exploitant, operadora, titulaire, titular, nom operateur, nombre operador, operator name, adm lb nom',
  coordinates: `coordonnees, coordonnees geographiques, coordenadas, coordenadas geograficas,
    coordinates, geographical coordinates, geographic coordinates, coord, coords`,
  ...byField(({ aliases }) => aliases),
};

export const EIRP_ALIASES = `pire, eirp, puissance pire, potencia pire, power eirp,
  puissance isotrope rayonnee equivalente, potencia isotropa radiada equivalente,
  potencia isotropica radiada equivalente, equivalent isotropically radiated power,
  effective isotropic radiated power, equivalent isotropic radiated power`;

/** Counted downwards, as planning tools do. */
export const DOWNTILT_ALIASES = `downtilt, downtilt angle, downtilt total, tilt downtilt,
  inclinaison downtilt, inclinacion downtilt, depression, angle depression, angulo depresion`;

/** Counted upwards from the horizon, by their very names. */
export const ELEVATION_ALIASES = `angle site, angle elevation, elevation angle, angulo elevacion,
  angulo sitio, uptilt`;

/** The words for one of the two shares of a tilt. */
export const MECHANICAL = /^(mecanique|mecanic[ao]|mechanical|meca?|mech)$/;
export const ELECTRICAL = /^(electrique|electric[ao]|electrical|elec|elect|ret)$/;

/** What heads a column that holds the unit of another. */
export const UNIT_COLUMN = /^(unites?|unidad(es)?|units?)$/;

/** Words that say nothing about which characteristic a column holds. */
export const FILLER_WORDS = new Set(
  `station estacion base antenne antena antenna systeme sistema system prevu prevue previsto
  prevista planned expected utilise utilizado used numero number num no n e max maximale maxima
  maximum rayonnement radiacion radiation transmitting decimal decimaux decimales dms gms sexagesimal dd wgs84
  wgs 84 hcm optional facultatif opcional`.split(/\s+/),
);

export const ARTICLES = new Set('de du des d la le l el del en in of the au'.split(' '));
