import type { FieldIssue } from '../../../domain/field-issue';
import type { Day } from '../../../domain/procedure/calendar';
import { codesOf, latestReceipt } from '../../../domain/procedure/differences';
import type { History } from '../../../domain/procedure/events';
import { differencesIn } from '../../../domain/procedure/fold';
import type { Language } from '../../../domain/procedure/language';
import {
  DIFFERENCE_CODES,
  type DifferenceCode,
  isAboutTheRequest,
} from '../../../domain/procedure/signed';
import { STATUSES, type Status } from '../../../domain/procedure/state';
import { ADay, AnInstant, AText, OneOf, Shaped } from '../../../platform/http/properties';
import { WORDS } from '../../../platform/wording/words';

const nullable = true;

export class DifferenceDto {
  @OneOf(DIFFERENCE_CODES) code!: DifferenceCode;
  @AText({ description: 'In the language of Accept-Language.' }) message!: string;
}

export class TheirStandingDto {
  @AnInstant({ description: 'When that installation signed this.' }) signedAt!: Date;
  @OneOf(STATUSES) status!: Status;
  @ADay({ nullable, description: 'Of the period that runs, or that silence has ended.' })
  lastDay!: Day | null;
  @AText({ nullable }) conditions!: string | null;
  @ADay({ nullable }) inServiceFrom!: Day | null;
  @ADay({ nullable }) inServiceUntil!: Day | null;
}

export class PeerViewDto {
  @Shaped(TheirStandingDto, { nullable, description: 'Null until a signed file has come.' })
  standing!: TheirStandingDto | null;
  @Shaped([DifferenceDto]) differences!: DifferenceDto[];
}

export function peerView(events: History, language: Language): PeerViewDto | null {
  const receipt = latestReceipt(events)?.data;
  const codes = codesOf(differencesIn(events));
  if (!receipt && codes.length === 0) return null;
  return {
    standing: receipt ? { signedAt: new Date(receipt.madeAt), ...receipt.standing } : null,
    differences: codes.map((code) => ({ code, message: WORDS[language].peer.differences[code] })),
  };
}

export function peerWarnings(events: History): FieldIssue[] {
  const codes = codesOf(differencesIn(events));
  const warnings: FieldIssue[] = [];
  if (codes.some(isAboutTheRequest)) {
    const message = 'The two Administrations’ registers differ on this request.';
    warnings.push({ field: 'peer', code: 'registers-differ', message });
  }
  if (codes.includes('no-receipt')) {
    const message = 'A signed letter has had no receipt in three days. That alone holds nothing.';
    warnings.push({ field: 'peer', code: 'no-receipt', message });
  }
  return warnings;
}
