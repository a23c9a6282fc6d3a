import { buffer } from 'node:stream/consumers';
import { writeOds } from '../../src/modules/exchange/writing/ods/write-ods';
import { stationColumns } from '../../src/modules/exchange/writing/station-columns';
import { writeCsv } from '../../src/modules/exchange/writing/write-csv';
import { writeXlsx } from '../../src/modules/exchange/writing/xlsx/write-xlsx';
import type { Station } from '../../src/domain/stations/station';
import { entryOf, form } from '../../test/reading/files';
import { sampleStation } from '../../test/stations/sample-station';

/** Three-sector sites along the French side of the Pyrenees, no two rows alike. */
function stationAt(index: number): Station {
  const site = Math.floor(index / 3);
  return {
    ...sampleStation,
    name: `Site ${site} S${index % 3}`,
    latitude: (43_000 + Math.floor(site / 200) * 3) / 1000,
    longitude: (-700 + (site % 200) * 17) / 1000,
    effectiveHeightM: 20 + (site % 600),
    azimuthDeg: (site + 120 * (index % 3)) % 360,
    erpDbw: (220 + (index % 120)) / 10,
    codeGroup: index % 64,
    serviceDate: '2099-06-01',
  } as Station;
}

export async function filesOf(
  count: number,
): Promise<Record<'CSV' | 'XLSX' | 'ODS' | 'form', Buffer>> {
  const entries = Array.from({ length: count }, (_, index) => entryOf(stationAt(index)));
  const columns = stationColumns('fr');
  return {
    CSV: await buffer(writeCsv(columns, [entries])),
    XLSX: await buffer(writeXlsx([{ name: 'Stations', columns, pages: [entries] }])),
    ODS: await buffer(writeOds([{ name: 'Stations', columns, pages: [entries] }])),
    form: Buffer.from(form(entries)),
  };
}
