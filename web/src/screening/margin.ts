import { writeNumber } from '../i18n/numbers';

/** A margin under this is within what the terrain, which the model ignores, can easily change. */
export const CLOSE_DB = 6;

export const GRADES = ['exceeded', 'close', 'clear'] as const;
export type Grade = (typeof GRADES)[number];

export function gradeOf(marginDb: number): Grade {
  return marginDb < 0 ? 'exceeded' : marginDb < CLOSE_DB ? 'close' : 'clear';
}

/** Rounded down, so that a limit exceeded by a hair never reads as met. */
export function writeMargin(marginDb: number): string {
  const tenths = Math.floor(marginDb * 10 + 1e-6) / 10;
  return (tenths > 0 ? '+' : '') + writeNumber(tenths, 'dB');
}

/** Rounded up, to add up with the margin. */
export function writeField(fieldDbuvm: number): string {
  return writeNumber(Math.ceil(fieldDbuvm * 10 - 1e-6) / 10 + 0, 'dB(µV/m)');
}
