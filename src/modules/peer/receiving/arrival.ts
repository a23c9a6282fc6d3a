import type { SignedMark } from '../../../domain/procedure/signed';
import type { Attachment } from '../../attachments/attachments.service';
import type { NamedFile, SignedFile } from '../../evidence/signing/signed-file';

/** A signed file whose signature is trusted, with what came with it. */
export interface Arrival {
  file: SignedFile;
  mark: SignedMark;
  /** The file itself, which is kept if it speaks of a request or carries an act. */
  kept: Attachment[];
  /** The attachments of its acts that the mail enclosed, by their digests. */
  enclosed: ReadonlyMap<string, Attachment>;
}

export function enclosedOf({ enclosed }: Arrival, named: readonly NamedFile[]): Attachment[] {
  return [...new Set(named.flatMap(({ sha256 }) => enclosed.get(sha256) ?? []))];
}
