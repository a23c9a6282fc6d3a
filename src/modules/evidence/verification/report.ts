import { fingerprintOf } from '../signing/signature';

/** A wholly rewritten register would otherwise fill the memory and the screen. */
const MAX_LISTED = 10_000;

/** What a verification found. */
export class Report {
  /** Each names what is wrong and where, such as `FR-2027-000012: event 3 is missing.` */
  readonly faults = new Set<string>();
  unlistedFaults = 0;
  /** What was checked. */
  readonly notes: string[] = [];
  /** The fingerprint of each key that signed something. */
  readonly keys = new Set<string>();

  fail(subject: string, fault: string): void {
    if (this.faults.size < MAX_LISTED) this.faults.add(`${subject}: ${fault}`);
    else this.unlistedFaults++;
  }

  signedBy(publicKey: string): void {
    this.keys.add(fingerprintOf(publicKey));
  }

  toString(): string {
    const total = this.faults.size + this.unlistedFaults;
    const verdict = total === 0 ? 'All is well.' : `FAILED: ${counted(total, 'fault')}.`;
    // A tampered row must not be able to steer the terminal.
    const lines = [...this.notes, ...this.faults, verdict].map((line) =>
      line.replace(/\p{Cc}/gu, '?'),
    );
    return lines.join('\n');
  }
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en-GB')} ${noun}${count === 1 ? '' : 's'}`;
}
