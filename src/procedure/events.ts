import type { Day } from './calendar';
import type { Country } from './parties';
import type { Period, Terms } from './terms';

export const RESPONSES = ['agreed', 'agreed-with-conditions', 'refused'] as const;
export type Response = (typeof RESPONSES)[number];

/**
 * What each type of event says. Last days are written down rather than worked out again on
 * reading, so that no later version of the code can move a date.
 */
export interface EventData {
  lodged: { terms: Terms; lastDay: Day };
  responded: { outcome: Response; text: string | null };
  'question-asked': { questionId: string; text: string };
  'question-answered': { questionId: string; text: string };
  /** `lastDay` is that of the response period which has expired. */
  'reminder-offered': { lastDay: Day };
  /** `lastDay` is that of the reminder period which starts. */
  'reminder-sent': { lastDay: Day; automatic: boolean };
  'extension-proposed': { extensionId: string; period: Period; until: Day; reason: string };
  'extension-accepted': { extensionId: string; period: Period; until: Day };
  'extension-declined': { extensionId: string };
  'extension-retracted': { extensionId: string };
  'deemed-positive': { lastDay: Day };
  withdrawn: { reason: string };
  'service-entered': { date: Day };
  commented: { text: string };
  /** `cause` is the sequence of the late entry or striking out that made `events` impossible. */
  'set-aside': { cause: number; events: EventReference[] };
  'struck-out': { event: EventReference; reason: string };
}

export type EventType = keyof EventData;

export const EVENT_TYPES = [
  'lodged',
  'responded',
  'question-asked',
  'question-answered',
  'reminder-offered',
  'reminder-sent',
  'extension-proposed',
  'extension-accepted',
  'extension-declined',
  'extension-retracted',
  'deemed-positive',
  'withdrawn',
  'service-entered',
  'commented',
  'set-aside',
  'struck-out',
] as const satisfies readonly EventType[];

export interface EventReference {
  sequence: number;
  type: EventType;
}

export type Fact = { [Type in EventType]: { type: Type; data: EventData[Type] } }[EventType];

export interface Circumstances {
  /** The place in the order of recording, from 1. */
  sequence: number;
  /** Whose act it is. Null when it follows from the clock or from another event. */
  administration: Country | null;
  /** Who entered it while the other side took part by correspondence; otherwise null. */
  recordedBy: Country | null;
  effectiveOn: Day;
  effectiveAt: Date;
  recordedAt: Date;
}

export type Event = Fact & Circumstances;

/** A request's events in the order of recording. The first is its lodging. */
export type History = readonly Event[];

/** An expiry takes effect at midnight, ahead of every act of that day. */
export function isExpiry(event: { type: EventType }): boolean {
  return event.type === 'reminder-offered' || event.type === 'deemed-positive';
}

export function referenceTo({ sequence, type }: Event): EventReference {
  return { sequence, type };
}
