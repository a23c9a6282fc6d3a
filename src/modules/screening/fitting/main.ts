import { writeFileSync } from 'node:fs';
import { FIT_FILE, readCurveFit, SPANS } from '../curves/curve-fit';
import { readCurveTable } from '../curves/curve-table';
import { DISTANCES_KM, FREQUENCIES_MHZ, SURFACES } from '../../../domain/propagation/curves';
import { fitCurves } from './fit-curves';

/** Rewrites the shipped fit from a copy of ITU's table, and prints how far it is from it. */
function refit(path: string): void {
  const table = readCurveTable(path);
  writeFileSync(FIT_FILE, `${JSON.stringify(fitCurves(table)).replaceAll('[[', '\n[[')}\n`);

  const fit = readCurveFit();
  for (const surface of SURFACES) {
    for (const mhz of FREQUENCIES_MHZ) {
      const worst = SPANS.map(({ fromKm, toKm }) => {
        const errors = table.figures[surface][mhz].flatMap((curve, height) =>
          curve
            .map((field, index) => Math.abs(field - fit.figures[surface][mhz][height]![index]!))
            .filter((_, index) => DISTANCES_KM[index]! >= fromKm && DISTANCES_KM[index]! <= toKm),
        );
        return `${Math.max(...errors).toFixed(3)} dB to ${toKm} km`;
      });
      console.log(`${surface}, ${mhz} MHz: within ${worst.join(', ')}`);
    }
  }
}

const path = process.argv[2];
if (path) refit(path);
else {
  console.error('Name the CSV file that holds the table of Recommendation ITU-R P.1546.');
  process.exitCode = 1;
}
