import { byField } from '../../../../domain/stations/characteristics';
import { type Interpreted, type Meaning, QUANTITY_OF, type Target, unreadable } from './meaning';
import { type NumberHabits, type Plausible, readNumber } from './number';
import { conversionOf, DIPOLE_GAIN_DB, tidy } from '../units';

const REACHES_THOUSANDS: Partial<Record<Target, boolean>> = byField(
  (row) => row.kind === 'number' && row.limits[1] >= 1000,
);

function plausibleReadings({ target }: Meaning, unit: string | undefined): Plausible {
  if (target === 'frequencyMhz') return { asDecimal: unit === 'GHz', asThousands: unit !== 'GHz' };
  const inMetres = QUANTITY_OF[target] === 'distance' && unit === 'm';
  return {
    asDecimal: true,
    asThousands: !!REACHES_THOUSANDS[target] || unit === 'W' || inMetres,
  };
}

const POSITIVE_TILT =
  'is read as pointing upwards, and the header does not say which way it counts. If it points down, name the column "Downtilt".';

/** `120,240` in a file of decimal points, or with a last zero that no decimal needs. */
function mayListAzimuths(text: string, { decimalMarks, isMarkStated }: NumberHabits): boolean {
  const [, mark = '', second = ''] = /^\d{1,3}([.,])(\d{2,3})$/.exec(text) ?? [];
  if (!mark) return false;
  if (decimalMarks.size > 0 && !decimalMarks.has(mark)) return true;
  return !isMarkStated && /^[1-3]\d0$/.test(second);
}

/** A number in our own unit and sense. A unit written in the cell wins over the header's. */
export function readMeasure(
  cell: string | number,
  meaning: Meaning,
  habits: NumberHabits,
): Interpreted<number> {
  if (
    meaning.target === 'azimuthDeg' &&
    typeof cell === 'string' &&
    mayListAzimuths(cell, habits)
  ) {
    return unreadable(
      'number-ambiguous',
      cell,
      'is ambiguous: it may be one azimuth with decimals, or two. Give each antenna its own row, or say which decimal mark the file uses.',
    );
  }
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
  if (meaning.target === 'tiltDeg' && !meaning.sense && value > 0) {
    return { value, warning: unreadable('tilt-positive', text, POSITIVE_TILT).error };
  }
  return { value, warning: read.warning };
}
