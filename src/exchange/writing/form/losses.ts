import { toWholeSeconds } from '../../../stations/same-station';
import { toAscii } from './ascii';
import { formAngle, formNumber } from './field-formats';

export const LOSS_KINDS = ['shortened', 'respelled', 'rounded', 'missing'] as const;
export type LossKind = (typeof LOSS_KINDS)[number];

/** A value that the form cannot hold as it is, or that it needs and the request lacks. */
export interface Loss {
  field: string;
  kind: LossKind;
  value: string;
  written: string;
}

/** Degrees that came from whole seconds keep about six decimals, a few thousandths of a second. */
const SAME_ANGLE_SECONDS = 0.02;

/** Fits values to their fields, and keeps the list of those that it had to change. */
export class Fitter {
  readonly losses: Loss[] = [];

  text(field: string, value: string, width: number): string {
    const ascii = toAscii(value);
    const written = ascii.slice(0, width).trimEnd();
    if (written !== value) {
      const kind = ascii.length > width ? 'shortened' : 'respelled';
      this.losses.push({ field, kind, value, written });
    }
    return written;
  }

  number(field: string, value: number | null | undefined, width: number, minDecimals = 0): string {
    if (value == null) return '';
    const written = formNumber(value, width, minDecimals);
    if (Number(written) !== value) this.rounded(field, value, written.trim());
    return written;
  }

  /** For a field in which HCM reads neither a decimal nor a blank. */
  whole(field: string, value: number | undefined, width: number): string {
    const written = String(Math.round(value ?? 0));
    if (value === undefined) this.losses.push({ field, kind: 'missing', value: '', written });
    else if (Number(written) !== value) this.rounded(field, value, written);
    return written.padStart(width);
  }

  angle(field: 'latitude' | 'longitude', value: number): string {
    const written = field === 'latitude' ? formAngle(value, 2, 'NS') : formAngle(value, 3, 'EW');
    const error = Math.abs(Math.abs(value) * 3600 - toWholeSeconds(value));
    if (error > SAME_ANGLE_SECONDS) this.rounded(field, value, written);
    return written;
  }

  private rounded(field: string, value: number, written: string): void {
    this.losses.push({ field, kind: 'rounded', value: String(value), written });
  }
}
