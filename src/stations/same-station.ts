import type { Station } from './station';

const ARC_SECONDS = 3600;

/**
 * Equal for the same carrier on the same antenna, whatever it is called. Positions count to the
 * second of arc, as in the T/R 25-08 form, so that a station matches its own export.
 */
export function sameStationKey(station: Station): string {
  return [
    station.country,
    Math.round(station.frequencyMhz * 1000),
    Math.round(station.latitude * ARC_SECONDS),
    Math.round(station.longitude * ARC_SECONDS),
    station.azimuthDeg === null ? 'ND' : Math.round(station.azimuthDeg * 10) % 3600,
    station.polarisation,
  ].join('|');
}
