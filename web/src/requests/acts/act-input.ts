import type { Country } from '../../../../src/procedure/parties';
import type { Schemas } from '../../api/client';
import { type Attached, named } from '../../attachments/attachment-field';
import type { ActName } from '../parts/request';

export type Outcome = Schemas['RespondDto']['outcome'];

/** All that the dialog of any act can hold. */
export interface ActInput {
  outcome: Outcome | '';
  /** The act's text, or its reason. */
  text: string;
  /** The new last day of an extension, or the day of entry into service. */
  day: string;
  /** An extension as a number of days, in place of `day`. */
  days: string;
  onBehalfOf: Country | undefined;
  occurredOn: string;
  attachments: Attached[];
}

export const BLANK_INPUT: ActInput = {
  outcome: '',
  text: '',
  day: '',
  days: '',
  onBehalfOf: undefined,
  occurredOn: '',
  attachments: [],
};

/** The fields whose errors the dialogs show beside them. */
export const ACT_FIELDS = ['outcome', 'text', 'reason', 'until', 'days', 'date', 'occurredOn'];

export function isGrave(act: ActName | undefined, { outcome }: ActInput): boolean {
  return act === 'withdraw' || (act === 'respond' && outcome === 'refused');
}

export function formalitiesOf(input: ActInput): Schemas['FormalitiesDto'] {
  const { onBehalfOf, occurredOn, attachments } = input;
  return { onBehalfOf, occurredOn: occurredOn || undefined, attachments: named(attachments) };
}

export function responseOf(input: ActInput): Schemas['RespondDto'] {
  return {
    ...formalitiesOf(input),
    outcome: input.outcome as Outcome,
    text: input.text.trim() || undefined,
  };
}

export function proposalOf(input: ActInput): Schemas['ProposeExtensionDto'] {
  const to = input.days ? { days: Number(input.days) } : { until: input.day };
  return { ...formalitiesOf(input), ...to, reason: input.text };
}

/** Whether the input says enough for the act's consequence to be known. */
export function isDecided(act: ActName, { outcome, day, days }: ActInput): boolean {
  if (act === 'respond') return outcome !== '';
  return act === 'propose-extension' || act === 'record-service-entry' ? day + days !== '' : true;
}
