import type { KeyObject } from 'node:crypto';

/** An opened seal. It is copied to a thread with each paper, and the copies share the parsed key. */
export interface Seal {
  key: KeyObject;
  /** In DER, the seal's own first. */
  certificates: Uint8Array[];
  /** Of its own certificate, in DER. */
  issuer: Uint8Array;
  serialNumber: Uint8Array;
  holder: string;
  /** When the first certificate of its chain expires. */
  validUntil: Date;
}

/** By the machine's clock: a PDF reader knows nothing of a sandbox's. */
export function secondsLeft({ validUntil }: Seal, now = new Date()): number {
  return (validUntil.getTime() - now.getTime()) / 1000;
}
