import { addDays, type Day } from './calendar';
import type { Dispatch, EventData, EventType, Response } from './events';
import type { Country } from './parties';
import {
  currentDeadline,
  pendingExtensionOn,
  pendingRectification,
  unansweredQuestions,
} from './standing';
import type { RequestState } from './state';

/** Something that an Administration does to a lodged request. */
export type Act =
  | { name: 'respond'; outcome: Response; text: string | null }
  | { name: 'ask-question'; questionId: string; text: string }
  | { name: 'answer-question'; questionId: string; text: string }
  | { name: 'send-reminder'; automatic: boolean }
  | {
      name: 'propose-extension';
      extensionId: string;
      reason: string;
      to: { until: Day } | { days: number };
    }
  | { name: 'accept-extension' | 'decline-extension' | 'retract-extension'; extensionId: string }
  | { name: 'withdraw'; reason: string }
  | { name: 'record-service-entry'; date: Day }
  | { name: 'record-service-end'; date: Day; reason?: string }
  | { name: 'comment'; text: string }
  | { name: 'confirm'; reason: string }
  | {
      name: 'propose-rectification';
      rectificationId: string;
      outcome: Response;
      text: string | null;
      reason: string;
    }
  | { name: `${'accept' | 'decline' | 'retract'}-rectification`; rectificationId: string };

export type ActName = Act['name'];

type Fields<Name extends ActName> = Omit<Act & { name: Name }, 'name'>;

type Trait = 'repeatable' | 'moot-once-closed';

type Row<Name extends ActName> = {
  [Type in EventType]: {
    records: Type;
    /**
     * `repeatable`: the rules allow it any number of times, so a limit applies.
     * `moot-once-closed`: its letter need not leave once the request is answered or withdrawn.
     */
    traits: readonly Trait[];
    /** What the act would say to have its best chance. If the rules refuse that, it is not offered. */
    bestCase(state: RequestState, day: Day): Fields<Name>;
    /** The act behind a stored event, which is judged again after a late entry. Null if it stands whatever came before. */
    behind: ((data: EventData[Type]) => Fields<Name>) | null;
  };
}[EventType];

const same = <Data>(data: Data): Data => data;

const onExtension = {
  traits: ['moot-once-closed'] as const,
  bestCase: (state: RequestState, day: Day) => ({
    extensionId: pendingExtensionOn(state, day)?.id ?? '',
  }),
  behind: same,
};
const onRectification = {
  traits: [],
  bestCase: (state: RequestState) => ({ rectificationId: pendingRectification(state)?.id ?? '' }),
  behind: same,
};

/** The table of acts. An act's rule, route, words and button are keyed by its name or its event, so a missing one does not compile. */
export const ACTS: { [Name in ActName]: Row<Name> } = {
  respond: {
    records: 'responded',
    traits: [],
    bestCase: () => ({ outcome: 'agreed', text: null }),
    behind: same,
  },
  'ask-question': {
    records: 'question-asked',
    traits: ['repeatable', 'moot-once-closed'],
    bestCase: () => ({ questionId: '', text: '' }),
    behind: same,
  },
  'answer-question': {
    records: 'question-answered',
    traits: ['moot-once-closed'],
    bestCase: (state) => ({ questionId: unansweredQuestions(state)[0]?.id ?? '', text: '' }),
    behind: same,
  },
  'send-reminder': {
    records: 'reminder-sent',
    traits: ['moot-once-closed'],
    bestCase: () => ({ automatic: false }),
    behind: same,
  },
  'propose-extension': {
    records: 'extension-proposed',
    traits: ['repeatable', 'moot-once-closed'],
    bestCase(state, day) {
      const { lastDay } = currentDeadline(state);
      return {
        extensionId: '',
        reason: '',
        to: { until: day > lastDay ? day : addDays(lastDay, 1) },
      };
    },
    behind: (data) => ({ ...data, to: { until: data.until } }),
  },
  'accept-extension': { records: 'extension-accepted', ...onExtension },
  'decline-extension': { records: 'extension-declined', ...onExtension },
  'retract-extension': { records: 'extension-retracted', ...onExtension },
  withdraw: { records: 'withdrawn', traits: [], bestCase: () => ({ reason: '' }), behind: same },
  'record-service-entry': {
    records: 'service-entered',
    traits: [],
    bestCase: (_, date) => ({ date }),
    behind: same,
  },
  // Nothing sets it aside, or a late entry could clear a station that has been given up.
  'record-service-end': {
    records: 'service-ended',
    traits: [],
    bestCase: (_, date) => ({ date }),
    behind: null,
  },
  comment: {
    records: 'commented',
    traits: ['repeatable'],
    bestCase: () => ({ text: '' }),
    behind: null,
  },
  confirm: { records: 'confirmed', traits: [], bestCase: () => ({ reason: '' }), behind: null },
  'propose-rectification': {
    records: 'rectification-proposed',
    traits: ['repeatable'],
    bestCase: () => ({ rectificationId: '', outcome: 'agreed', text: null, reason: '' }),
    behind: same,
  },
  'accept-rectification': { records: 'rectification-accepted', ...onRectification },
  'decline-rectification': { records: 'rectification-declined', ...onRectification },
  'retract-rectification': { records: 'rectification-retracted', ...onRectification },
};

export const ACT_NAMES = Object.keys(ACTS) as ActName[];

export function eventsOfActsThatAre(trait: Trait): EventType[] {
  return Object.values(ACTS).flatMap(({ records, traits }) =>
    traits.includes(trait) ? records : [],
  );
}

/** Undefined for an event that follows from the clock, or that is about the history itself. */
export function actThatRecords(type: EventType): ActName | undefined {
  return ACT_NAMES.find((name) => ACTS[name].records === type);
}

/** Takes a mistyped record out of force. It is an act on the history, not on the request. */
export interface StrikeOut {
  name: 'strike-out';
  sequence: number;
  reason: string;
}

/** Says that the act recorded as `sequence` has left. */
export interface RecordDispatch extends Dispatch {
  name: 'record-dispatch';
  sequence: number;
}

/** Strikes out a mistyped record and enters the right one, with no state in between. */
export interface Correct {
  name: 'correct';
  sequence: number;
  reason: string;
  act: Act | RecordDispatch;
}

export type Order = Act | StrikeOut | RecordDispatch | Correct;

/** Whose act it is, and how it reached the register. */
export interface Authority {
  administration: Country;
  /** The side that enters it, when the other takes part by correspondence. */
  recordedBy: Country | null;
  /** The day on which it happened, if that may be before today. */
  occurredOn: Day | null;
  /** Set if the other side reads the register, so that recording the act dispatches it. */
  inRegister?: boolean;
  /** Set if it comes from a file that its author's own installation signed. */
  isSigned?: boolean;
}

export type Command = Order & Authority;
