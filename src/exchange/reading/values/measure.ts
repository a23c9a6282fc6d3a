import { type Interpreted, type Meaning, QUANTITY_OF, unreadable } from './meaning';
import { type NumberHabits, type Plausible, readNumber } from './number';
import { conversionOf, DIPOLE_GAIN_DB, tidy } from './units';

function plausibleReadings({ target }: Meaning, unit: string | undefined): Plausible {
  if (target === 'frequencyMhz') return { asDecimal: unit === 'GHz', asThousands: unit !== 'GHz' };
  const inMetres = target === 'coverageRadiusKm' && unit === 'm';
  return {
    asDecimal: true,
    asThousands: target === 'effectiveHeightM' || unit === 'W' || inMetres,
  };
}

/** A number in our own unit and sense. A unit written in the cell wins over the header's. */
export function readMeasure(
  cell: string | number,
  meaning: Meaning,
  habits: NumberHabits,
): Interpreted<number> {
  const read =
    typeof cell === 'number'
      ? { value: cell, unit: undefined, warning: undefined }
      : readNumber(cell, habits, (unit) => plausibleReadings(meaning, unit ?? meaning.unit));
  if (read.value === undefined) return read;

  const text = String(cell);
  const unit = read.unit ?? meaning.unit;
  let value: number | undefined = read.value;
  if (unit) value = conversionOf(QUANTITY_OF[meaning.target], unit)?.(value);
  if (value === undefined)
    return unreadable('unit-wrong', text, 'is in a unit that does not suit this column.');
  if (!Number.isFinite(value))
    return unreadable(
      'power-not-positive',
      text,
      'cannot be a power in watts, which is above zero.',
    );

  if (meaning.sense === 'eirp') value = tidy(value - DIPOLE_GAIN_DB);
  if (meaning.sense === 'downtilt') {
    if (value < 0) {
      return unreadable(
        'downtilt-negative',
        text,
        'is ambiguous: a negative downtilt may point up or down. Name the column "Tilt", which is negative downwards.',
      );
    }
    value = 0 - value;
  }
  return { value, warning: read.warning };
}
