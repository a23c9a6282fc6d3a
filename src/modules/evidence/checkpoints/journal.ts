import { hash } from 'node:crypto';
import { canonicalJson } from '../../../domain/procedure/canonical-json';
import { fingerprintOf } from '../signing/signature';
import type { CheckpointEntity } from './checkpoint.entity';

/** See docs/evidence.md. */
export const CHECKPOINT_FORMAT = 'bidasoa-checkpoint/1';

export const HEADS_PER_PAGE = 5000;

/**
 * An act reads the clock before it commits, so a checkpoint may miss one that was recorded this
 * shortly before it. The same margin absorbs a small correction of the clock.
 */
export const IN_FLIGHT_MS = 3_600_000;

export type Statement = Omit<CheckpointEntity, 'madeAt'> & { madeAt: string };

export type Head = [reference: string, sequence: number, digest: string];

/** Statements in order, each followed by its heads a page at a time: stored, or read from a file. */
export type Journal = AsyncIterable<Statement | Head[]>;

export function digestOfStatement(statement: Statement): string {
  return hash('sha256', canonicalJson(statement));
}

/** As they stand in a file, which is also what `headsDigest` is taken over. */
export function headLines(heads: Head[]): string {
  return heads.map((head) => `${JSON.stringify(head)}\n`).join('');
}

/** What people are told of a checkpoint. */
export type Checkpoint = Pick<Statement, 'number' | 'day' | 'madeAt' | 'requests' | 'heads'> & {
  digest: string;
  keyFingerprint: string;
};

export function summarise(statement: Statement): Checkpoint {
  const { number, day, madeAt, requests, heads, publicKey } = statement;
  const digest = digestOfStatement(statement);
  return { number, day, madeAt, requests, heads, digest, keyFingerprint: fingerprintOf(publicKey) };
}
