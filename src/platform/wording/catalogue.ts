import type { Day } from '../../domain/procedure/calendar';
import type { Clearance } from '../../domain/procedure/clearance';
import type {
  EventData,
  EventReference,
  EventType,
  LetterType,
  Means,
  Response,
} from '../../domain/procedure/events';
import type { DifferenceCode } from '../../domain/procedure/signed';
import type { Country } from '../../domain/procedure/parties';
import type { HoldCode, Outcome, Status } from '../../domain/procedure/state';
import type { Period, Terms } from '../../domain/procedure/terms';

/** What the server can say in one language. Days arrive written out, unless their type is `Day`. */
export interface Catalogue {
  names: Names;
  explanations: Explanations;
  notices: Notices;
  mails: Mails;
  files: Files;
  peer: PeerWords;
}

/** French and Spanish also have the formal papers, whose words are model-made, for the Administrations to review. */
export interface OfficialCatalogue extends Catalogue {
  letters: Letters;
  certificates: Certificates;
  papers: Papers;
}

/** A text that takes the values named. */
type Text<Name extends string> = (values: Record<Name, string | number>) => string;

/** The one name of each thing, which the pages use too. */
export interface Names {
  /** With its article, as in the middle of a sentence. A ministry's changing name would not fit every sentence. */
  administrations: Record<Country, string>;
  statuses: Record<Status, string>;
  clearances: Record<Clearance, string>;
  acts: Record<EventType, string>;
  means: Record<Means, string>;
  actOfDay: Text<'act' | 'day'>;
  until: Text<'day'>;
  periods: Record<Period, string>;
}

/** Where a request stands, and why. */
export interface Explanations {
  period(period: Period, startsOn: string, days: number, lastDay: string): string;
  /** Stands for `period` when the letter left on a later day than its act. */
  periodFromDispatch(period: Period, startsOn: string, days: number, lastDay: string): string;
  /** Under terms that roll over, for an extension that ends on a day which is not worked. */
  exact: string;
  rolledOver(lastDay: string): string;
  extended(until: string, proposer: string, consenter: string, on: string): string;
  awaitingResponse(
    affected: string,
    lastDay: string,
    requester: string,
    reminderFrom: string,
  ): string;
  overdue(affected: string, requester: string, deemedFrom: string): string;
  reminded(affected: string, lastDay: string, deemedFrom: string): string;
  extensionPending(other: string, until: string): string;
  questionsOpen(requester: string, count: number): string;
  agreed(affected: string, on: string): string;
  agreedWithConditions(affected: string, on: string): string;
  refused(affected: string, on: string): string;
  deemedPositive(on: string): string;
  withdrawn(requester: string, on: string): string;
  struckOut(on: string): string;
  mayGoOnAir(requester: string): string;
  inService(from: string): string;
  serviceEnded(on: string): string;
  givenUp(on: string): string;
  superseded(reference: string): string;
  rectified: string;
  rectificationPending(other: string): string;
  held: string;
  willBeHeld: string;
  holds: Record<HoldCode, string>;
}

/** A title also heads a list of many requests, so it holds no name and no date. `actor` opens the text, and arrives with a capital. */
interface Titled<Name extends string> {
  title: string;
  text: Text<'actor' | Name>;
}

interface Correction {
  title: string;
  alert: string;
  alertInService: Text<'since'>;
}

export interface Notices {
  /** `on` is the day of effect, and `day` is the day that the event names. */
  events: Record<
    Exclude<EventType, 'responded'> | Response,
    Titled<'on' | 'day' | 'entries' | 'means' | 'outcome'>
  >;
  recordedFor: Text<'recorder'>;
  warnings: Record<Period, Record<'title' | 'alert', Text<'lastDay' | 'deemed'>>>;
  lastWarning: Text<'title'>;
  /** For a correction that takes an agreement away. */
  agreementLost: Correction & { titleInService: string };
  /** For a correction after which the station is still cleared, but on other terms. */
  agreementChanged: Correction;
  /** For a mail or a bounce that came in time but was entered after the station had been cleared. */
  suspended: Correction & { titleInService: string };
  certificateSuperseded: string;
  held: { title: string; titleComing: string; text: Text<'day'>; alert: string };
  agreementActs: Record<
    | `revision-${'proposed' | 'accepted' | 'declined' | 'retracted'}`
    | `notice-${'given' | 'retracted'}`
    | `arrangement-${'registered' | 'approved' | 'revoked'}`,
    Titled<'from' | 'ends' | 'title' | 'terms'>
  >;
  terms: Record<'rollOver' | 'fixed', Text<'response' | 'reminder'>>;
  draftActs: Record<
    `drafts-${'submitted' | 'corrected' | 'withdrawn' | 'returned'}`,
    Titled<'operator' | 'stations'>
  >;
  reportActs: Record<
    `reports-${'submitted' | 'accepted' | 'withdrawn' | 'returned'}`,
    Titled<'operator' | 'stations'>
  >;
  andMore: Text<'some' | 'more'>;
  /** For a notice about two requests or more. */
  many: {
    requests: Text<'count'>;
    atSites: Text<'count' | 'sites'>;
    ofBatch: Text<'requests' | 'batch'>;
    outdated: string;
  };
  titles: Record<'password-reset' | 'checkpoint' | 'test', string>;
  accounts: {
    commandLineChange: { title: string; alert: string };
    /** By the type of the log's entry. Any other type is worded by `otherChange`. */
    changes: Record<string, Text<'subject'>>;
    otherChange: Text<'subject'>;
    /** By `field=value`, or else by `field`. A detail that is not here is shown as it is stored. */
    details: Record<string, Text<'value'>>;
    credentials: Record<
      'password-set' | 'provider-linked' | 'second-factor-removed',
      { title: string; text: string }
    >;
  };
}

/** What is said of the other side's own installation. */
export interface PeerWords {
  signedByIt: string;
  /** `lastDay` is empty once the request is answered or withdrawn. */
  standing: Text<'actor' | 'status' | 'lastDay'>;
  differ: string;
  differences: Record<DifferenceCode, string>;
  overruled: string;
  conditions: Text<'text'>;
  settled: { title: string; text: string };
  /** The mail that carries receipts. */
  statement: { title: string; text: string };
}

export interface Mails {
  frame: Record<
    'strapline' | 'sandbox' | 'toUser' | 'toMailbox' | 'noReply' | 'settings',
    string
  > & {
    toAbsent: Text<'neighbour'>;
  };
  subject: Text<'about' | 'title'>;
  digest: string;
  several: Text<'count'>;
  forEach: Text<'count'>;
  notShown: Text<'count'>;
  notEnclosed: Text<'files'>;
  standing: Text<'today'>;
  openRequest: string;
  open: string;
  labels: Record<
    | 'reference'
    | 'theirReference'
    | 'station'
    | 'operator'
    | 'lodged'
    | 'response'
    | 'reminder'
    | 'day'
    | 'requests'
    | 'digest'
    | 'key',
    string
  >;
  checkpoint: { title: Text<'title' | 'number' | 'day'>; why: string };
  passwordReset: { why: Text<'address'>; otherwise: string };
}

/** The words of what is downloaded. The table of characteristics has those of a station's columns. */
export interface Files {
  register: {
    sheet: string;
    assignments: string;
    columns: Record<
      | 'reference'
      | 'operator'
      | 'status'
      | 'requester'
      | 'lodgedOn'
      | 'lastDay'
      | 'decidedOn'
      | 'outcomeText'
      | 'inServiceFrom'
      | 'inServiceUntil'
      | 'replaces'
      | 'neighbourReference'
      | 'clearance'
      | 'asOn'
      | 'clearanceThen'
      | 'clearanceToday'
      | 'holds'
      | 'supersededBy',
      string
    >;
  };
  template: Record<
    | 'filename'
    | 'stations'
    | 'help'
    | 'column'
    | 'required'
    | 'yes'
    | 'no'
    | 'what'
    | 'example'
    | 'operatorHelp',
    string
  >;
  calendar: { name: string } & Record<'affected' | 'requester', Record<Period, Text<'request'>>>;
  archiveReadMe: Text<'reference'>;
}

/** What the sentences of a letter are built from. */
export interface LetterSetting {
  /** `l’Administration française`. */
  sender: string;
  count: number;
  /** The letter's own day, written out. */
  day: string;
  /** Picks the words for one request or for several. */
  n(one: string, many: string): string;
}

export interface LetterOfAct<Type extends LetterType> {
  subject(setting: LetterSetting): string;
  paragraphs(setting: LetterSetting): string[];
  /** The governing dates of one request. Without it, the running period is given. */
  detail?(data: EventData[Type], context: DetailContext): string;
}

export interface DetailContext {
  /** Writes a day out. */
  day(day: Day): string;
  lodgedOn: Day;
  entry: { status: Status; clearance: Clearance; lastDay: Day | null };
  /** For a striking out, the names of the act that was struck out and of the one that corrects it. */
  struck?: string;
  correction?: string;
}

export interface Letters {
  salutation: string;
  closing: string;
  request(entry: {
    reference: string;
    neighbourReference: string | null;
    station: { name: string };
    replaces: string | null;
  }): string;
  /** Introduces requests that share `detail`, which may be empty. */
  forEach(detail: string): string;
  quote(text: string): string;
  running(lastDay: string): string;
  /** Said of an extension's last day that is not worked, under terms that roll over. */
  exact: string;
  repeats(reference: string): string;
  more(count: number): string;
  enclosure: string;
  /** For an act that was entered after its day. */
  forTheRecord: {
    subject(subject: string): string;
    notice(day: string, enteredOn: string): string;
  };
  acts: { [Type in LetterType]: LetterOfAct<Type> };
}

/** What is no part of how the outcome came about. Comments stay between the Administrations. */
export const UNCERTIFIED = [
  'commented',
  'reminder-offered',
  'message-received',
  'message-filed',
  'countersigned',
  'receipt-missing',
] as const;
export type Step = Exclude<EventType, (typeof UNCERTIFIED)[number]>;

export interface StepContext {
  /** The Administration whose act it is, and the other one. */
  by: string;
  other: string;
  /** Writes a day out. */
  day(day: Day): string;
  /** Names another event of the history. */
  name(event: Pick<EventReference, 'sequence'>): string;
  means(means: Means): string;
}

export interface OutcomeContext {
  requester: string;
  affected: string;
  on: string;
  status: string;
}

export interface Certificates {
  outcomes: Record<
    Outcome['status'] | 'struck-out' | 'rectified',
    (context: OutcomeContext) => string
  >;
  effects: Record<Clearance, string>;
  holds: Record<HoldCode, string>;
  lodgedAfterTheEnd(endedOn: string): string;
  /** Followed by how that was recorded. */
  termsOnOneSidesWord: string;
  dispatchedWithAct(means: string): string;
  notDispatched: string;
  /** Of an extension's last day that is not worked, under terms that roll over. */
  exact: string;
  superseded: Record<
    'set-aside' | 'struck-out' | 'replaced' | 'rectified' | 'service-ended',
    (on: string, replacedBy: string | null) => string
  >;
  steps: { [Type in Step]: (data: EventData[Type], context: StepContext) => string };
  late: string;
  /** For what the other side's own installation signed. `on` is the day on which that arrived. */
  signed: Text<'by' | 'key' | 'on'>;
  recorded(parts: {
    on: string;
    by: string;
    person?: string;
    onBehalfOf?: string;
    backed: boolean;
  }): string;
  clauses: Record<'response' | 'silence' | 'extension' | 'withdrawal', string>;
  /** For an operator's report that was accepted as it came. */
  reported: Text<'on' | 'by' | 'person' | 'operator'>;
  revisedTerms(terms: Terms): string;
  issued(issuer: string, day: string): string;
}

/** The headings and labels of letters and certificates. A country's code gives its name. */
export type Papers = Record<
  | Country
  | 'agreement'
  | 'sandbox'
  | 'sealed'
  | 'unsealed'
  | 'sender'
  | 'addressee'
  | 'date'
  | 'reference'
  | 'yourReference'
  | 'shortReference'
  | 'untranslated'
  | 'replacing'
  | 'characteristics'
  | 'ofStation'
  | 'ofStations'
  | 'omnidirectional'
  | 'preferential'
  | 'notPreferential'
  | 'certificate'
  | 'superseded'
  | 'supersededMark'
  | 'heldMark'
  | 'observations'
  | 'conditions'
  | 'reason'
  | 'request'
  | 'requester'
  | 'affected'
  | 'operator'
  | 'replaces'
  | 'chronology'
  | 'clause'
  | 'verification'
  | 'verificationAddress'
  | 'qrCode'
  | 'digest',
  string
>;
