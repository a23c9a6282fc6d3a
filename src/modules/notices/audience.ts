import { dayOf } from '../../domain/procedure/calendar';
import {
  type Circumstances,
  type Fact,
  type History,
  isOnBehalf,
  isRemark,
  LETTER_TYPES,
} from '../../domain/procedure/events';
import { fold } from '../../domain/procedure/fold';
import { handlesMessage, isHeldBy } from '../../domain/procedure/messages';
import { COUNTRIES, type Country, neighbourOf } from '../../domain/procedure/parties';
import { PEER_EVENT_TYPES } from '../../domain/procedure/signed';
import type { HoldCode, Status } from '../../domain/procedure/state';
import type { AccountData, WarningData } from '../../platform/outbox/kinds';
import type { NoticeEntity } from '../../platform/outbox/notice.entity';
import type { Administration } from '../accounts/storage/administration.entity';
import type { Caller } from '../accounts/caller';
import type { Delivery } from './delivery/delivery.entity';
import type { Webhook } from './delivery/webhook.entity';

// Who is told of what, and who gets a formal letter, is decided in this file and nowhere else.

/** An audience is a list of these. Their names are stored and compared, and never taken apart. */
const GROUP = {
  staff: (side: Country) => `staff:${side}`,
  admins: (side: Country) => `admins:${side}`,
  mailbox: (side: Country) => `mailbox:${side}`,
  /** The Administration's own webhooks. */
  system: (side: Country) => `system:${side}`,
  /** The operator's users and its webhooks. */
  operator: (id: string) => `operator:${id}`,
  user: (id: string) => `user:${id}`,
  webhook: (id: string) => `webhook:${id}`,
};

export type Sides = Record<Country, Pick<Administration, 'email' | 'byCorrespondence' | 'key'>>;

/** Asked again at each reading and sending, since an account can lose its role in between. */
export function groupsOfUser({ userId, role, administration, operatorId }: Caller): string[] {
  const own = GROUP.user(userId);
  if (role === 'operator') return [own, GROUP.operator(operatorId!)];
  const staff = [own, GROUP.staff(administration)];
  return role === 'admin' ? [...staff, GROUP.admins(administration)] : staff;
}

export function groupsOfWebhook({ id, administration, operatorId }: Webhook): string[] {
  return [
    GROUP.webhook(id),
    operatorId ? GROUP.operator(operatorId) : GROUP.system(administration),
  ];
}

export function isAmong(groups: readonly string[], audience: readonly string[] | null): boolean {
  return groups.some((group) => audience?.includes(group));
}

type Happening = Fact &
  Pick<
    Circumstances,
    'version' | 'sequence' | 'administration' | 'recordedBy' | 'dispatch' | 'signed'
  > & {
    /** A user recorded it, and not the server. */
    isTyped: boolean;
  };

interface RequestFacts {
  requester: Country;
  operatorId: string | null;
  batchId: string | null;
  status: Status;
  holds: HoldCode[];
}

/** A notice in the outbox, with the rows that it is about. */
export interface Unaddressed extends NoticeEntity {
  /** When the transaction that stored it began, to the microsecond. */
  transaction: string;
  request: RequestFacts | null;
  event: Happening | null;
  /** The request's events as they stood once this one was recorded, if `needsHistory` asks for them. */
  history?: History;
}

export interface Addressing {
  audience: string[];
  urgent: boolean;
  /** The notices of one bundle reach a reader as one mail. */
  bundle: string;
  /** The side that gets it as a formal letter. */
  letterTo?: Country;
  notInInbox?: boolean;
  formerMailbox?: { side: Country; address: string };
}

function wholeSides(...sides: readonly Country[]): string[] {
  return sides.flatMap((side) => [GROUP.staff(side), GROUP.mailbox(side), GROUP.system(side)]);
}

function operators(...ids: (string | null | false)[]): string[] {
  return ids.flatMap((id) => (id ? GROUP.operator(id) : []));
}

export function address(notice: Unaddressed, sides: Sides): Addressing {
  const { id, kind, data, request, event } = notice;
  if (event) return addressEvent(notice, event, request!, sides);
  const { administration, operatorIds = [], userId, webhookId } = notice.parties ?? {};
  const side = administration!;
  switch (kind as Exclude<typeof kind, Fact['type']>) {
    case 'warning': {
      const audience = wholeSides(neighbourOf(request!.requester));
      return { audience, urgent: (data as WarningData).last, bundle: 'warnings' };
    }
    case 'hold': {
      // The operator is told where it may already have heard that the station is cleared.
      const operator = request!.status === 'deemed-positive' && request!.operatorId;
      const audience = [...wholeSides(request!.requester), ...operators(operator)];
      return { audience, urgent: true, bundle: 'holds' };
    }
    case 'drafts-submitted':
    case 'drafts-corrected':
    case 'drafts-withdrawn':
      return { audience: wholeSides(side), urgent: false, bundle: 'drafts' };
    case 'drafts-returned':
      return { audience: operators(...operatorIds), urgent: false, bundle: 'drafts' };
    case 'reports-submitted':
    case 'reports-accepted':
    case 'reports-withdrawn':
      return { audience: wholeSides(side), urgent: false, bundle: 'reports' };
    case 'reports-returned':
      return { audience: operators(...operatorIds), urgent: false, bundle: 'reports' };
    case 'revision-proposed':
    case 'revision-accepted':
    case 'revision-declined':
    case 'revision-retracted':
    case 'notice-given':
    case 'notice-retracted':
    case 'arrangement-registered':
    case 'arrangement-approved':
    case 'arrangement-revoked': {
      const audience = [...wholeSides(...COUNTRIES), ...operators(...operatorIds)];
      return { audience, urgent: false, bundle: 'agreement' };
    }
    case 'account-changed': {
      // Whoever runs the server must not be able to hide a change of mailbox by the change itself.
      const former = (data as AccountData).details.previousEmail;
      return {
        audience: [GROUP.admins(side), GROUP.mailbox(side), GROUP.system(side)],
        formerMailbox: former ? { side, address: String(former) } : undefined,
        urgent: true,
        bundle: 'accounts',
      };
    }
    case 'statement':
      return {
        audience: [GROUP.mailbox(side)],
        urgent: true,
        bundle: `alone:${id}`,
        notInInbox: true,
      };
    case 'checkpoint': {
      const audience = COUNTRIES.flatMap((each) => [
        sides[each].email ? GROUP.mailbox(each) : GROUP.admins(each),
        GROUP.system(each),
      ]);
      return { audience, urgent: true, bundle: `alone:${id}`, notInInbox: true };
    }
    case 'password-reset':
    case 'password-set':
    case 'provider-linked':
    case 'second-factor-removed': {
      const bundle = kind === 'password-reset' ? `alone:${id}` : kind;
      return { audience: [GROUP.user(userId!)], urgent: true, bundle, notInInbox: true };
    }
    case 'test':
      return { audience: [GROUP.webhook(webhookId!)], urgent: false, bundle: kind };
  }
}

function addressEvent(
  notice: Unaddressed,
  event: Happening,
  request: RequestFacts,
  sides: Sides,
): Addressing {
  if (isAboutThePeer(event)) return addressPeerEvent(notice, event, request);
  const lifts = liftsLastHold(event, request, notice.history);
  const isNews = isNewsToTheSides(event, lifts, notice.history);
  const isForOperator = isNews && concernsOperator(event, lifts);
  const audience = new Set([
    ...(isNews
      ? wholeSides(...(lifts ? COUNTRIES : sidesToTell(event, request, notice.history)))
      : []),
    ...operators(isForOperator && request.operatorId),
    // A side's own installation is told what was recorded for it by hand, and says if it disagrees.
    ...(isOnBehalf(event) && !event.signed && sides[event.administration!].key
      ? [GROUP.mailbox(event.administration!)]
      : []),
    // An Administration's own system hears of every event, those of its own officers too.
    ...COUNTRIES.map(GROUP.system),
  ]);
  return {
    audience: [...audience],
    urgent: takesBackNews(event),
    bundle: bundleOf(event, request, notice.queuedAt),
    letterTo: addresseeOfLetter(event, request, sides),
  };
}

type PeerHappening = Happening & { type: (typeof PEER_EVENT_TYPES)[number] };

function isAboutThePeer(event: Happening): event is PeerHappening {
  return PEER_EVENT_TYPES.some((type) => type === event.type);
}

/** The other installation learns of these from a signed file. Here, only what is amiss or mended is news. */
function addressPeerEvent(
  { queuedAt }: Unaddressed,
  { type, data }: PeerHappening,
  { holds, operatorId }: RequestFacts,
): Addressing {
  const raises = type === 'receipt' && data.raises.length > 0;
  const lifts = type === 'receipt' && data.lifts;
  const isNews = raises || lifts || type === 'unapplied' || type === 'receipt-missing';
  const bearsOnClearance = lifts || (raises && holds.includes('disputed'));
  const audience = [
    ...(isNews ? wholeSides(neighbourOf(data.side)) : []),
    ...operators(bearsOnClearance && operatorId),
    ...COUNTRIES.map(GROUP.system),
  ];
  return {
    audience: [...new Set(audience)],
    urgent: bearsOnClearance,
    bundle: `act:${queuedAt.getTime()}`,
  };
}

function isNewsToTheSides(event: Happening, lifts: boolean, history?: History): boolean {
  switch (event.type) {
    case 'dispatched':
      return changesStanding(event, history);
    case 'message-received':
      return isHeldBy({ state: fold(history!), events: history! }, event.data.messageId);
    case 'message-filed':
      return lifts;
    default:
      return true;
  }
}

/** Of a message, an operator hears only that it has taken a clearance away, or given one. */
function concernsOperator(event: Happening, lifts: boolean): boolean {
  if (event.type === 'message-received') return event.data.wasCleared === true;
  if (handlesMessage(event)) return lifts;
  return !isRemark(event) && event.type !== 'reminder-offered';
}

/** A deemed agreement that is recorded in the same step, or waits for the mailbox, will say so itself. */
function liftsLastHold(event: Happening, { holds }: RequestFacts, history?: History): boolean {
  if (!handlesMessage(event) || holds.length > 0) return false;
  const [before, after] = [event.sequence - 1, event.sequence].map((length) =>
    fold(history!.slice(0, length)),
  );
  const deemed = history!.findLast(({ type }) => type === 'deemed-positive');
  return (
    after!.outcome?.status === 'deemed-positive' &&
    deemed!.recordedAt < history![event.sequence - 1]!.recordedAt &&
    before!.holds.length > 0 &&
    after!.holds.length === 0
  );
}

function sidesToTell(
  event: Happening,
  { requester }: RequestFacts,
  history?: History,
): readonly Country[] {
  switch (event.type) {
    case 'reminder-offered':
    case 'message-received':
      return [requester];
    case 'dispatch-undone':
      return [history![event.data.event.sequence - 1]!.administration ?? requester];
    case 'dispatched':
      // The letter that was mailed has told the other side its dates.
      return event.data.means === 'mail' && !fold(history!).outcome ? [requester] : COUNTRIES;
    case 'reminder-sent':
      return event.data.automatic ? COUNTRIES : [neighbourOf(requester)];
    case 'struck-out':
    case 'rectification-accepted':
      return COUNTRIES;
    default:
      return event.administration ? [neighbourOf(event.administration)] : COUNTRIES;
  }
}

/** These cannot be judged from their own rows. */
export function needsHistory({ event }: Unaddressed): boolean {
  if (event?.type === 'dispatched') return !!event.data.lastDay;
  return !!event && (event.type === 'dispatch-undone' || 'messageId' in event.data);
}

/** Most dispatches are no news. One is if it moves a period, or lifts the hold on a deemed agreement. */
function changesStanding(
  { data, sequence }: Happening & { type: 'dispatched' },
  history?: History,
): boolean {
  if (!history) return false;
  const { dispatches, outcome } = fold(history);
  if (dispatches.get(data.event.sequence)?.standing?.sequence !== sequence) return false;
  if (outcome) return outcome.status === 'deemed-positive';
  return data.on > history[data.event.sequence - 1]!.effectiveOn || data.means === 'register';
}

/** Whether what people were told before no longer holds. */
function takesBackNews(event: Happening): boolean {
  if ('wasCleared' in event.data) return true;
  if (event.type !== 'struck-out')
    return ['set-aside', 'rectification-accepted'].includes(event.type);
  return ['responded', 'rectification-accepted', 'confirmed', 'dispatched'].includes(
    event.data.event.type,
  );
}

/** A run of the deadline job, a batch, or else whatever one transaction recorded. */
function bundleOf(event: Happening, { batchId }: RequestFacts, queuedAt: Date): string {
  if (event.type === 'reminder-offered' || event.type === 'deemed-positive') return 'tick';
  if (event.type === 'reminder-sent' && event.data.automatic) return 'tick';
  return event.type === 'lodged' && batchId ? `batch:${batchId}` : `act:${queuedAt.getTime()}`;
}

/**
 * The notices with one key are one entry of the grouped inbox. A job works in many transactions and
 * on several instances, so its run is known by what it did to a batch on a legal day.
 */
export function inboxGroupOf({ id, kind, request, event, ...stored }: Unaddressed): string {
  if (!request) return `alone:${id}`;
  const { batchId } = request;
  if (kind === 'lodged' && batchId) return `batch:${batchId}`;
  if (event?.isTyped || event?.signed || kind === 'set-aside') return `act:${stored.transaction}`;
  return [kind, dayOf(stored.createdAt), batchId].filter(Boolean).join(':');
}

/** A lodging and a reminder start a period, so even a side that reads the register gets their letter. */
export function startsAPeriod({ kind }: Pick<NoticeEntity, 'kind'>): boolean {
  return kind === 'lodged' || kind === 'reminder-sent';
}

function addresseeOfLetter(
  event: Happening,
  request: RequestFacts,
  sides: Sides,
): Country | undefined {
  const other = neighbourOf(event.administration ?? request.requester);
  // A letter is written in the name of the side that acted, so the other cannot write it for them.
  if (event.recordedBy === other) return undefined;
  if (startsAPeriod({ kind: event.type })) return other;
  if (!LETTER_TYPES.some((type) => type === event.type) || isRemark(event)) return undefined;
  // Nobody writes that a request is deemed positive while it is held.
  if (event.type === 'deemed-positive' && request.holds.length > 0) return undefined;
  const awaitsDispatch = event.administration !== null && event.version > 1 && !event.dispatch;
  return sides[other].byCorrespondence || awaitsDispatch ? other : undefined;
}

/** How a notice reaches one reader by mail. */
export type Copy = Pick<Delivery, 'form' | 'bundle' | 'atOnce'>;

function copyOf(kind: string, { letterTo, bundle }: Addressing, side: Country | null): Copy {
  if (letterTo !== side) return { form: 'plain', bundle, atOnce: false };
  return { form: 'letter', bundle: `letter:${kind}:${bundle}`, atOnce: false };
}

export function copyForMailbox(
  kind: string,
  to: Addressing,
  side: Country,
  sides: Sides,
): Copy | undefined {
  const isTold = sides[side].email !== null && to.audience.includes(GROUP.mailbox(side));
  return isTold ? copyOf(kind, to, side) : undefined;
}

/** For a user who is in the audience. One whose address is the official mailbox gets no second copy. */
export function copyForUser(
  kind: string,
  to: Addressing,
  user: Caller,
  readsDigest: boolean,
  sides: Sides,
): Copy | undefined {
  const side = user.administration;
  if (sides[side].email?.toLowerCase() === user.email && copyForMailbox(kind, to, side, sides))
    return undefined;
  const isOperator = user.role === 'operator';
  const copy = copyOf(kind, to, isOperator ? null : side);
  if (copy.form === 'plain' && readsDigest && !to.urgent)
    return { form: 'digest', bundle: 'digest', atOnce: false };
  // An operator may have to take a station off the air, and whoever asked for a link is waiting.
  return {
    ...copy,
    atOnce: to.urgent && (isOperator || to.audience.includes(GROUP.user(user.userId))),
  };
}
