import type { Station } from './station';

/** To the nearest second of arc, whichever the hemisphere. */
export function toWholeSeconds(degrees: number): number {
  return Math.round(Math.abs(degrees) * 3600);
}

/**
 * Equal for the same carrier on the same antenna, whatever it is called. Positions count to the
 * second of arc, as in the T/R 25-08 form, so that a station matches its own export.
 * Requests and drafts store it: a change here needs a migration.
 */
export function sameStationKey(station: Station): string {
  return [
    station.country,
    Math.round(station.frequencyMhz * 1000),
    toWholeSeconds(station.latitude),
    toWholeSeconds(station.longitude) * Math.sign(station.longitude),
    station.azimuthDeg === null ? 'ND' : Math.round(station.azimuthDeg * 10) % 3600,
    station.polarisation,
  ].join('|');
}

/** The start of `sameStationKey`: the same position, carrier and azimuth, in any polarisation. */
export function sameCarrierKey(station: Station): string {
  return sameStationKey(station).slice(0, -station.polarisation.length);
}
