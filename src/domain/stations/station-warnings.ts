import type { FieldIssue } from '../field-issue';
import type { Day } from '../procedure/calendar';
import { bandOf, CARRIER_WIDTH_MHZ, RASTER_MHZ } from './bands';
import type { Station } from './station';

// One hertz: far above the error of binary fractions, far below any real offset.
const TOLERANCE_MHZ = 1e-6;

function isOnRaster(frequencyMhz: number): boolean {
  const nearest = Math.round(frequencyMhz / RASTER_MHZ) * RASTER_MHZ;
  return Math.abs(frequencyMhz - nearest) < TOLERANCE_MHZ;
}

export function frequencyWarnings(frequencyMhz: number): FieldIssue[] {
  const warnings: FieldIssue[] = [];
  if (!isOnRaster(frequencyMhz)) {
    const message = 'is not on the 200 kHz raster';
    warnings.push({ field: 'frequencyMhz', code: 'off-raster', message });
  }
  const band = bandOf(frequencyMhz);
  const edgeMhz = [band?.fromMhz, band?.toMhz].find(
    (edge) => edge && Math.abs(frequencyMhz - edge) < CARRIER_WIDTH_MHZ / 2 - TOLERANCE_MHZ,
  );
  if (edgeMhz) {
    warnings.push({
      field: 'frequencyMhz',
      code: 'over-band-edge',
      message: `puts a 5 MHz carrier over the band edge at ${edgeMhz} MHz`,
      params: { edgeMhz },
    });
  }
  return warnings;
}

/** What is allowed but is probably a slip. A warning never stops a lodging. */
export function stationWarnings(station: Station, deemedPositiveFrom: Day): FieldIssue[] {
  const warnings = frequencyWarnings(station.frequencyMhz);
  if (station.serviceDate < deemedPositiveFrom) {
    warnings.push({
      field: 'serviceDate',
      code: 'service-date-early',
      message: `is before ${deemedPositiveFrom}, the first day on which silence could count as agreement`,
      params: { deemedPositiveFrom },
    });
  }
  return warnings;
}
