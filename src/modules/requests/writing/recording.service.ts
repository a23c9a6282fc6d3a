import { Injectable } from '@nestjs/common';
import type { Authority, Order } from '../../../domain/procedure/acts';
import { decide, decideDispatch, decideDue } from '../../../domain/procedure/decide';
import type { Dispatch, Event } from '../../../domain/procedure/events';
import { isRefusal } from '../../../domain/procedure/refusal';
import type { ServiceAct } from '../../../domain/procedure/reports';
import { versionOf } from '../../../domain/procedure/version';
import { Clock } from '../../../platform/database/clock';
import { notFound, Problem } from '../../../platform/problems/problem';
import { problemOf } from '../../../platform/problems/refusal-problem';
import type { Caller } from '../../accounts/caller';
import { type AuthorityDto, authorityOf, ownAuthority } from '../../agreement/authority';
import { type Occasion, OccasionService } from '../../agreement/occasion.service';
import { AttachmentsService } from '../../attachments/attachments.service';
import { chain } from '../history/digest';
import { type Dossier, dossierOf, nowFor } from '../history/dossier';
import type { EventAttachment, Provenance } from '../history/recorded-event';
import { DossiersRepository } from '../storage/dossiers.repository';

const REQUESTS_PER_STEP = 500;

/** What may come with any act. */
export interface Formalities extends AuthorityDto {
  attachments?: readonly { id: string; sharedWithOperator?: boolean }[] | null;
}

type Signature = Omit<Provenance, 'requestId'>;

const BY_THE_SERVER: Signature = { actor: null, attachments: [] };

export interface Instruction {
  /** An id or a reference. */
  request: string;
  /** A function is given the request as it stands under the lock. */
  act: Order | ((dossier: Dossier) => Order | Problem);
  /** The version that the act's author read. */
  ifVersion?: (dossier: Dossier) => number | null | undefined;
}

export interface Performed {
  /** For each order, the request after it or why it was refused. A refusal writes nothing. */
  results: (Dossier | Problem)[];
  /** For each order, the request as it was found. */
  found: (Dossier | undefined)[];
  occasion: Occasion;
}

export interface Departure {
  act: Event;
  dispatch: Dispatch;
  /** The letter as it was sent. */
  attachments: EventAttachment[];
}

/**
 * The one way in which a lodged request changes: lock it, read the clock, let the procedure decide,
 * and store. Each method runs in its caller's transaction.
 */
@Injectable()
export class RecordingService {
  constructor(
    private readonly dossiers: DossiersRepository,
    private readonly occasions: OccasionService,
    private readonly attachments: AttachmentsService,
    private readonly clock: Clock,
  ) {}

  /** Officers' acts. Each is judged on its own, and this throws only if the formalities are at fault. */
  perform(
    caller: Caller,
    orders: readonly Instruction[],
    formalities: Formalities,
  ): Promise<Performed> {
    return this.carryOut(
      caller,
      orders,
      () => this.signatureOf(caller, formalities),
      (occasion) => authorityOf(caller, formalities, occasion),
    );
  }

  /**
   * The only two acts that an operator's user can set off, on its own requests alone. They are its
   * Administration's, so the caller must know that this accepts reports as they come, or be rehearsing.
   */
  performReported(
    caller: Caller,
    operator: string,
    orders: readonly { request: string; act: ServiceAct }[],
  ): Promise<Performed> {
    const { userId, name, administration } = caller;
    return this.carryOut(
      caller,
      orders,
      async () => ({ actor: { userId, name, administration, operator }, attachments: [] }),
      (occasion) => ownAuthority(administration, occasion),
    );
  }

  private async carryOut(
    caller: Caller,
    orders: readonly Instruction[],
    sign: () => Promise<Signature>,
    authorise: (occasion: Occasion) => Authority,
  ): Promise<Performed> {
    const ids = await this.dossiers.identify(
      caller,
      orders.map(({ request }) => request),
    );
    const known = [...new Set(ids.filter((id) => id !== undefined))];
    await this.dossiers.lock(known);
    const stored = await this.dossiers.load(known);
    const signature = await sign();
    const occasion = await this.occasions.read();
    const authority = authorise(occasion);

    const current = new Map(stored.map((dossier) => [dossier.id, dossier]));
    const found = ids.map((id) => current.get(id ?? ''));
    const results = orders.map(({ act, ifVersion }, index) => {
      const dossier = current.get(ids[index] ?? '');
      if (!dossier) return notFound('request');
      const version = versionOf(dossier.events);
      if ((ifVersion?.(dossier) ?? version) !== version) return changedSinceRead(dossier, version);
      const order = typeof act === 'function' ? act(dossier) : act;
      if (order instanceof Problem) return order;
      const events = decide(
        dossier.events,
        { ...order, ...authority },
        nowFor(dossier, occasion.now),
      );
      if (isRefusal(events)) return problemOf(events);
      current.set(dossier.id, extended(dossier, events, signature));
      return current.get(dossier.id)!;
    });
    await this.storeEach(stored, ({ id }) => current.get(id)!);
    return { results, found, occasion };
  }

  /**
   * What the clock has brought about on requests that are already locked, and the reminders of
   * `senders`. Returns how many requests that changed.
   */
  async recordDue(lockedIds: readonly string[], senders: readonly Authority[]): Promise<number> {
    const stored = await this.dossiers.load(lockedIds);
    const now = await this.clock.now();
    return this.storeEach(stored, (dossier) => {
      const sender = senders.find(
        ({ administration }) => administration === dossier.state.requester,
      );
      return extended(
        dossier,
        decideDue(dossier.events, sender ?? null, nowFor(dossier, now)),
        BY_THE_SERVER,
      );
    });
  }

  /** Brings histories up to date without waiting for the job, as a document that quotes them must. */
  async settle(ids: readonly string[]): Promise<Dossier[]> {
    await this.dossiers.lock(ids);
    await this.recordDue(ids, []);
    return this.dossiers.load(ids);
  }

  /**
   * What the server itself has dispatched. `nextDeparture` is asked about each request until it
   * gives no more, because one dispatch can set aside an act that was waiting for another.
   */
  async recordDispatches(
    requestIds: readonly string[],
    nextDeparture: (dossier: Dossier, now: Date) => Departure | undefined,
  ): Promise<void> {
    const ids = [...new Set(requestIds)];
    await this.dossiers.lock(ids);
    const clock = await this.clock.now();
    const dispatchAll = (dossier: Dossier): Dossier => {
      const now = nowFor(dossier, clock);
      const next = nextDeparture(dossier, now);
      if (!next) return dossier;
      const events = decideDispatch(dossier.events, next.act, next.dispatch, now);
      return dispatchAll(extended(dossier, events, { actor: null, attachments: next.attachments }));
    };
    for (let start = 0; start < ids.length; start += REQUESTS_PER_STEP)
      await this.storeEach(
        await this.dossiers.load(ids.slice(start, start + REQUESTS_PER_STEP)),
        dispatchAll,
      );
  }

  /** Who typed an act, and its files, which are kept for good from now on. */
  async signatureOf(caller: Caller, { attachments: named }: Formalities): Promise<Signature> {
    const files = await this.attachments.claim(caller, named ?? []);
    const { userId, name, administration } = caller;
    return {
      actor: { userId, name, administration },
      attachments: files.map((file, index) => ({
        ...file,
        sharedWithOperator: named![index]!.sharedWithOperator ?? false,
      })),
    };
  }

  private async storeEach(
    stored: Dossier[],
    change: (before: Dossier) => Dossier,
  ): Promise<number> {
    const changes = stored
      .map((before) => ({ before, after: change(before) }))
      .filter(({ before, after }) => after !== before);
    await this.dossiers.store(changes);
    return changes.length;
  }
}

function extended(dossier: Dossier, events: readonly Event[], signature: Signature): Dossier {
  if (events.length === 0) return dossier;
  const added = chain(dossier.head.digest, events, { requestId: dossier.id, ...signature });
  return dossierOf([...dossier.events, ...added]);
}

export function changedSinceRead(
  { particulars: { reference } }: Dossier,
  version: number,
): Problem {
  const detail = `${reference} has changed since you read it. Read it again before you act.`;
  return new Problem(409, 'changed-since-read', detail, { params: { reference, version } });
}
