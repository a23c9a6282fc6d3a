import type { Day } from './calendar';
import type { Country } from './parties';
import { type DifferenceCode, PEER_EVENT_TYPES, type SignedMark, type Standing } from './signed';
import type { Period, Terms } from './terms';

export const RESPONSES = ['agreed', 'agreed-with-conditions', 'refused'] as const;
export type Response = (typeof RESPONSES)[number];

/** The format of the events that this release writes. See docs/history-format.md. */
export const EVENT_VERSION = 2;

/** The format of an event that comes from the other side's signed file, and so has a member more. */
export const SIGNED_EVENT_VERSION = 3;

/** The means of dispatch that an officer records. The register and the mail record the others. */
export const OFFICERS_MEANS = ['post', 'courier', 'hand', 'own-mail'] as const;
export const MEANS = ['register', 'mail', ...OFFICERS_MEANS, 'declared'] as const;
export type Means = (typeof MEANS)[number];

/** When and how an act left for the other Administration. */
export interface Dispatch {
  on: Day;
  means: Means;
  /** For a mail, the address for which the mail server took it. */
  to?: string;
}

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
  /** If the station never entered service, it gives the agreement up. */
  'service-ended': { date: Day; reason?: string };
  commented: { text: string };
  /** `cause` is the sequence of the late entry or striking out that made `events` impossible. */
  'set-aside': { cause: number; events: EventReference[] };
  /** In a correction, `correctedBy` is the sequence of the act that takes its place. */
  'struck-out': { event: EventReference; reason: string; correctedBy?: number };
  /** For a lodging or a reminder, `lastDay` is that of a period which starts on `on`. */
  dispatched: { event: EventReference; lastDay?: Day } & Dispatch;
  /** The letter of `event` is known not to have arrived. */
  'dispatch-undone': { event: EventReference } & Overturning;
  /** A mail from the other side is in the tray. Nothing that it says is written here. */
  'message-received': ReceivedMessage & Overturning;
  /** What it says has been recorded, or the request was closed by other means. */
  'message-filed': ReceivedMessage;
  'message-dismissed': ReceivedMessage & { reason: string };
  confirmed: { reason: string };
  'rectification-proposed': Rectified & { reason: string };
  'rectification-accepted': Rectified;
  'rectification-declined': { rectificationId: string };
  'rectification-retracted': { rectificationId: string };
  /** How the request stood in the installation of `side` when that signed a file. */
  receipt: {
    side: Country;
    madeAt: string;
    standing: Standing;
    /** The acts of ours that it acknowledges for the first time. */
    received: { event: EventReference; on: Day; applied: boolean }[];
    /** What the file showed to differ that no history holds: the station, for instance. */
    mismatches: DifferenceCode[];
    /** The differences that `side` had found itself. */
    reported: DifferenceCode[];
    /** The differences that it brought to light, or turned into a hold. */
    raises: DifferenceCode[];
    /** Whether it ended a dispute. */
    lifts: boolean;
  };
  /** `side` has signed an act that an officer had already recorded for it. */
  countersigned: { side: Country; event: EventReference };
  /** A signed act that could not be recorded as such. `said` is its data, and `cause` a refusal's code. */
  unapplied: { side: Country; type: EventType; on: Day; said: object; cause: string };
  /** The installation of `side` has not acknowledged these acts in time. */
  'receipt-missing': { side: Country; events: EventReference[] };
}

export interface ReceivedMessage {
  messageId: string;
  receivedOn: Day;
}

interface Overturning {
  /** Set if the station was cleared until this was recorded, so that somebody may have relied on it. */
  wasCleared?: true;
}

interface Rectified {
  rectificationId: string;
  outcome: Response;
  text: string | null;
}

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
  'service-ended',
  'commented',
  'set-aside',
  'struck-out',
  'dispatched',
  'dispatch-undone',
  'confirmed',
  'rectification-proposed',
  'rectification-accepted',
  'rectification-declined',
  'rectification-retracted',
  'message-received',
  'message-filed',
  'message-dismissed',
  ...PEER_EVENT_TYPES,
] as const;
export type EventType = (typeof EVENT_TYPES)[number];

const WITHOUT_LETTER = [
  'commented',
  'reminder-offered',
  'set-aside',
  'dispatched',
  'dispatch-undone',
  'message-received',
  'message-filed',
  ...PEER_EVENT_TYPES,
] as const;
export type LetterType = Exclude<EventType, (typeof WITHOUT_LETTER)[number]>;

/** The events that a formal letter announces, with the two that start a period first. */
export const LETTER_TYPES = [...new Set(['lodged', 'reminder-sent', ...EVENT_TYPES])].filter(
  (type): type is LetterType => !WITHOUT_LETTER.some((other) => other === type),
);

export interface EventReference {
  sequence: number;
  type: EventType;
}

export type Fact = { [Type in EventType]: { type: Type; data: EventData[Type] } }[EventType];

export interface Circumstances {
  /** The format in which it was recorded. */
  version: number;
  /** The place in the order of recording, from 1. */
  sequence: number;
  /** Whose act it is. Null when it follows from the clock or from another event. */
  administration: Country | null;
  /** Who entered it while the other side took part by correspondence; otherwise null. */
  recordedBy: Country | null;
  effectiveOn: Day;
  effectiveAt: Date;
  recordedAt: Date;
  /** Set if the act left as it was recorded. A later dispatch is an event of its own. */
  dispatch: Dispatch | null;
  /** Set if it comes from a file that the other side's installation signed. */
  signed?: SignedMark | null;
}

export type Event = Fact & Circumstances;

/** A request's events in the order of recording. The first is its lodging. */
export type History = readonly Event[];

/** An expiry takes effect at midnight, ahead of every act of that day. */
export function isExpiry(event: { type: EventType }): boolean {
  return event.type === 'reminder-offered' || event.type === 'deemed-positive';
}

/** The act of one side in the other's record. Unless it is signed, it rests on that record alone. */
export function isOnBehalf({
  administration,
  recordedBy,
}: Pick<Circumstances, 'administration' | 'recordedBy'>): boolean {
  return administration !== null && recordedBy !== null && administration !== recordedBy;
}

/** A comment, or the striking out of one. Neither is a step of the procedure. */
export function isRemark(event: Fact): boolean {
  return (event.type === 'struck-out' ? event.data.event : event).type === 'commented';
}

/** Format 1 knew neither dispatch nor holds, so they are not asked of what it recorded. */
export function predatesDispatch(event: Event): boolean {
  return event.version === 1;
}

export function referenceTo({ sequence, type }: Event): EventReference {
  return { sequence, type };
}
