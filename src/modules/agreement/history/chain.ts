import { hash } from 'node:crypto';
import { canonicalJson } from '../../../domain/procedure/canonical-json';
import type { AgreementAct } from './agreement-act.entity';

/** The format of the acts that this release writes. See docs/history-format.md. */
export const ACT_VERSION = 1;

/** The format of an act that the other side's installation signed, which has a member more. */
export const SIGNED_ACT_VERSION = 2;

/** The last act on the agreement: 0 and null before the first. */
export interface AgreementHead {
  sequence: number;
  digest: string | null;
}

export function digestOfAct(act: Omit<AgreementAct, 'digest'>, previous: string | null): string {
  if (act.version !== ACT_VERSION && act.version !== SIGNED_ACT_VERSION)
    throw new Error(`Act format ${act.version} is unknown.`);
  const encoded = canonicalJson({
    actor: act.actor,
    administration: act.administration,
    arrangementId: act.arrangementId,
    attachments: act.attachments,
    data: act.data,
    noticeId: act.noticeId,
    occurredOn: act.occurredOn,
    previous,
    reason: act.reason,
    recordedAt: act.recordedAt,
    revisionId: act.revisionId,
    sequence: act.sequence,
    signed: act.signed ?? undefined,
    type: act.type,
    version: act.version,
  });
  return hash('sha256', encoded);
}
