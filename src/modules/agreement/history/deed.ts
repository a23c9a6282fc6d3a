import type { Day } from '../../../domain/procedure/calendar';
import type { Terms } from '../../../domain/procedure/terms';

export const AGREEMENT_ACT_TYPES = [
  'revision-proposed',
  'revision-accepted',
  'revision-declined',
  'revision-retracted',
  'notice-given',
  'notice-retracted',
  'arrangement-registered',
  'arrangement-approved',
  'arrangement-revoked',
] as const;
export type AgreementActType = (typeof AGREEMENT_ACT_TYPES)[number];

/** An operator, under the name that it had then. */
interface Party {
  id: string;
  name: string;
}

interface Contents {
  'revision-proposed': { effectiveFrom: Day; terms: Terms };
  'notice-given': { endsOn: Day };
  'arrangement-registered': {
    title: string;
    frenchOperator: Party;
    spanishOperator: Party;
    fromMhz: number;
    toMhz: number;
    startsOn: Day;
    endsOn: Day | null;
  };
}

/** What an act does. The first act on a subject holds its content; the others only decide on it. */
export type Deed =
  | { [Type in keyof Contents]: { type: Type; data: Contents[Type] } }[keyof Contents]
  | { type: Exclude<AgreementActType, keyof Contents>; data?: null };
