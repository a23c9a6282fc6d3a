import type { Target } from '../values/meaning';

/**
 * Headers in use besides our own, with Annex 3's words among them. Case, accents, word order,
 * units, articles and words such as "antenna" and "station" play no part.
 */
export const ALIASES: Record<Target, string> = {
  reference: 'ref',
  operator:
    'exploitant, operadora, titulaire, titular, nom operateur, nombre operador, operator name, adm lb nom',
  frequencyMhz: `freq, frec, carrier frequency, centre frequency, center frequency, tx frequency,
    transmit frequency, frequence centrale, frequence porteuse, frequence emission, frequence tx,
    frecuencia central, frecuencia portadora, frecuencia emision, frecuencia tx`,
  name: `name, nom, nombre, nom station emission, nombre estacion emisora, site name, nom site,
    nombre emplazamiento, nombre estacion transmisora, sta nm anfr`,
  country: 'pays station emission, pais estacion emisora, country code, code pays, codigo pais',
  latitude: 'lat',
  longitude: 'lon, long, lng',
  coordinates: `coordonnees, coordonnees geographiques, coordenadas, coordenadas geograficas,
    coordinates, geographical coordinates, geographic coordinates, coord, coords`,
  effectiveHeightM: `heff, h eff, hauteur eff, altura ef, altura efec, altura eficaz, eff height,
    hauteur equivalente, altura equivalente, h effective, h efectiva, hef`,
  polarisation: 'polarization, pol, polar',
  azimuthDeg: 'az, azim, bearing, aer nb azimut',
  horizontalPattern: `directivite, directividad, directivity, directivite horizontale, diagramme h,
    directividad horizontal, horizontal directivity, diagrama h, h pattern, pattern, diagramme,
    diagrama, patron horizontal`,
  verticalPattern: `directivite verticale, directividad vertical, vertical directivity, diagramme v,
    diagrama v, v pattern, patron vertical`,
  erpDbw: `puissance apparente rayonnee, potencia radiada aparente, effective radiated power,
    puissance par, potencia pra, power erp, puissance apparente rayonnee par,
    potencia radiada aparente pra, effective radiated power erp, potencia efectiva radiada`,
  coverageRadiusKm: `zone couverture, couverture, rayon, rayon zone couverture, zona cobertura,
    area cobertura, cobertura, radio, radio zona cobertura, coverage, coverage area, radius,
    service radius, rayon service, radio servicio`,
  serviceDate: `mise service, date mes, puesta servicio, fecha servicio, fecha entrada servicio,
    fecha puesta marcha, date entry into service, date bringing into use, on air date,
    commissioning date, emr dt service, dte en service`,
  codeGroup: `groupe code, grupo codigo, scrambling code group, groupe code embrouillage,
    groupe codes embrouillage, grupo codigos aleatorizacion`,
  tiltDeg: `inclinaison, inclinacion, angulo inclinacion, tilt angle, angle inclinaison, tilt total,
    inclinaison totale, inclinacion total`,
  antennaHeightM: `antenna height, hauteur antenne, altura antena, hauteur sol, height agl,
    height above ground level, altura suelo, altura sobre terreno, mast height, hauteur support,
    hauteur pylone, altura mastil, aer nb alt bas`,
  emission: `emision, emission designator, emission class, emission designation,
    denominacion emision`,
  remarks: `remarque, remark, observation, observations, comment, comments, commentaire,
    commentaires, comentario, comentarios`,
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

/** Headers that could mean something else: read only for want of a better one, with a warning. */
export const VAGUE_ALIASES: Partial<Record<Target, string>> = {
  name: 'station, estacion, site, emplazamiento',
  erpDbw: 'puissance, potencia, power, puissance rayonnee, potencia radiada, radiated power',
  serviceDate: 'date, fecha',
  codeGroup: 'groupe, grupo, group',
};

/** Words that say nothing about which characteristic a column holds. */
export const FILLER_WORDS = new Set(
  `station estacion base antenne antena antenna systeme sistema system prevu prevue previsto
  prevista planned expected utilise utilizado used numero number num no n e max maximale maxima
  maximum rayonnement radiacion radiation transmitting decimal decimaux decimales dms gms sexagesimal dd wgs84
  wgs 84 hcm optional facultatif opcional`.split(/\s+/),
);

export const ARTICLES = new Set('de du des d la le l el del en in of the au'.split(' '));
