import { hash } from 'node:crypto';

/** A stream of choices that its name fixes, so that each actor's are the same from run to run. */
export class Random {
  private drawn = 0;

  constructor(readonly name: string) {}

  /** A whole number from `min` to `max`, both included. */
  between(min: number, max: number): number {
    const digest = hash('sha256', `${this.name} ${this.drawn++}`, 'buffer');
    return min + (digest.readUInt32BE() % (max - min + 1));
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.between(0, choices.length - 1)]!;
  }
}
