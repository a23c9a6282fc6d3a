import type { Country } from '../../../../src/domain/procedure/parties';
import type { Schemas } from '../../api/client';
import type { Attached } from '../../attachments/attachment-field';
import { isDay } from '../../i18n/days';
import { fieldErrors } from '../../i18n/problems';
import type { Event, Said } from '../parts/event-text';
import type { ActName } from '../parts/request';

export type Outcome = Schemas['RespondDto']['outcome'];

/** What has a dialog: an act of the procedure, or the record of a letter's dispatch. */
export type Act = ActName | 'dispatch';

/** All that the dialog of any act can hold. */
export interface ActInput {
  outcome: Outcome | '';
  text: string;
  reason: string;
  /** The new last day of an extension, the day of entry into service or of its end, or that of a dispatch. */
  day: string;
  /** An extension as a number of days, in place of `day`. */
  days: string;
  means: Schemas['RecordDispatchDto']['means'];
  onBehalfOf: Country | undefined;
  occurredOn: string;
  attachments: Attached[];
  /** In a correction, what was wrong with the record. */
  mistake: string;
}

/** An act as it is filled in. In a correction, it takes the place of a record. */
export interface Entry {
  act: Act;
  input: ActInput;
  isCorrection: boolean;
}

export const BLANK_INPUT: ActInput = {
  outcome: '',
  text: '',
  reason: '',
  day: '',
  days: '',
  means: 'post',
  onBehalfOf: undefined,
  occurredOn: '',
  attachments: [],
  mistake: '',
};

/** One's own acts from whose day nothing is counted. */
export const UNDATED: (Act | undefined)[] = [
  'comment',
  'record-service-entry',
  'record-service-end',
  'dispatch',
];

/** The fields whose errors the dialogs show beside them. */
export const ACT_FIELDS = ['text', 'reason', 'until', 'days', 'date', 'on', 'occurredOn'].flatMap(
  (field) => [field, `act.${field}`],
);

/** A correction's own `reason` is its `mistake`, and the fields of its act are under `act`. */
export function errorsOf(error: unknown, isCorrection: boolean): Partial<Record<string, string>> {
  const errors = fieldErrors(error);
  if (!isCorrection) return errors;
  const renamed = Object.entries(errors).map(([field, message]) => [
    field === 'reason' ? 'mistake' : field.replace(/^act\./, ''),
    message,
  ]);
  return Object.fromEntries(renamed) as typeof errors;
}

/** The input that would record `event` again as it is. */
export function inputOf(event: Event): ActInput {
  const { outcome, text, reason, until, date, on, means } = event.data as Said;
  const isDated = event.onBehalfOf !== null || event.dispatch?.means === 'declared';
  return {
    ...BLANK_INPUT,
    outcome: outcome ?? '',
    text: text ?? '',
    reason: reason ?? '',
    day: until ?? date ?? on ?? '',
    means: means ?? BLANK_INPUT.means,
    onBehalfOf: event.onBehalfOf ?? undefined,
    occurredOn: isDated ? event.effectiveOn : '',
    attachments: event.attachments,
  };
}

export function isGrave({ act, input }: Entry): boolean {
  return (
    act === 'withdraw' ||
    act === 'record-service-end' ||
    (act === 'respond' && input.outcome === 'refused')
  );
}

/** Whether it makes a letter for the other side. That side is told of a correction of its own act too. */
export function isAddressed({ act, input, isCorrection }: Entry): boolean {
  return act !== 'comment' && (isCorrection || (act !== 'dispatch' && !input.onBehalfOf));
}

/** Whether the input says enough for the act's consequence to be known. */
export function isDecided({ act, input }: Entry): boolean {
  // The day of a letter is never assumed.
  if ((input.onBehalfOf || input.occurredOn) && !isDay(input.occurredOn)) return false;
  if (act === 'respond' || act === 'propose-rectification') return input.outcome !== '';
  const needsDay = [
    'propose-extension',
    'record-service-entry',
    'record-service-end',
    'dispatch',
  ].includes(act);
  return !needsDay || isDay(input.day) || input.days !== '';
}

/** The entry for a dry run. The wording and the files change no date, and may not be there yet. */
export function trialOf(entry: Entry): Entry {
  // A consent to a rectification outlives its correction only if the terms are the very same.
  const keepsText = entry.isCorrection && entry.act === 'propose-rectification';
  const text = keepsText ? entry.input.text : '…';
  return { ...entry, input: { ...entry.input, text, reason: '…', mistake: '…', attachments: [] } };
}
