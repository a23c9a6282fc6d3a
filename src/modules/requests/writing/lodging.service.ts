import { randomInt, randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import type { Authority } from '../../../domain/procedure/acts';
import { dayOf } from '../../../domain/procedure/calendar';
import { lodge } from '../../../domain/procedure/lodge';
import { receiveMessage } from '../../../domain/procedure/messages';
import type { Country } from '../../../domain/procedure/parties';
import { asSigned } from '../../../domain/procedure/receive';
import { isRefusal } from '../../../domain/procedure/refusal';
import type { SignedMark } from '../../../domain/procedure/signed';
import { outcomeOn } from '../../../domain/procedure/standing';
import type { Terms } from '../../../domain/procedure/terms';
import { sameCarrierKey } from '../../../domain/stations/same-station';
import { Clock } from '../../../platform/database/clock';
import { problemOf } from '../../../platform/problems/refusal-problem';
import type { Caller } from '../../accounts/caller';
import { OperatorsService } from '../../accounts/operators/operators.service';
import { authorityOf } from '../../agreement/authority';
import { type Occasion, OccasionService, termsUnlessEnded } from '../../agreement/occasion.service';
import { BatchEntity } from '../entities/batch.entity';
import { chain } from '../history/digest';
import { type Dossier, dossierOf } from '../history/dossier';
import type { Particulars } from '../history/recorded-event';
import { DossiersRepository } from '../storage/dossiers.repository';
import { LodgingsRepository } from '../storage/lodgings.repository';
import { type CheckedLodging, checkLodgings, type Lodging, type Named } from './check-lodgings';
import { type Formalities, RecordingService, type Signature } from './recording.service';
import type { Replaced } from './replacement';

const REQUESTS_PER_STATEMENT = 500;

export interface LodgingOptions extends Formalities {
  /** Lodges them as one batch of this name. */
  batchName?: string;
  /** What goes before a field's name in an error about the lodging at `index`. */
  prefix?: (index: number) => string;
  /** It is going to be undone, and must not use up the numbers of real references. */
  isTrial?: boolean;
  onProgress?: (done: number) => void;
}

export interface Entry {
  lodging: CheckedLodging;
  batchId: string | null;
  authority: Authority;
  terms: Terms;
  signature: Signature;
  signed?: SignedMark;
}

export interface Lodged {
  dossiers: Dossier[];
  batchId: string | null;
  occasion: Occasion;
}

/** How a request comes into the register: from the API, from a file, from a draft or from a signed letter. */
@Injectable()
export class LodgingService {
  constructor(
    private readonly dossiers: DossiersRepository,
    private readonly lodgings: LodgingsRepository,
    @InjectRepository(BatchEntity) private readonly batches: Repository<BatchEntity>,
    private readonly recording: RecordingService,
    private readonly occasions: OccasionService,
    private readonly operators: OperatorsService,
    private readonly clock: Clock,
  ) {}

  /** Lodges all of them at one instant, in its caller's transaction, or throws a `Problem`. */
  async lodge(
    caller: Caller,
    lodgings: readonly Lodging[],
    options: LodgingOptions = {},
  ): Promise<Lodged> {
    const { onBehalfOf, batchName, prefix = () => '' } = options;
    // Whoever may not record for a side learns nothing from its operators' names being checked.
    if (onBehalfOf) authorityOf(caller, options, await this.occasions.read());
    const requester = onBehalfOf ?? caller.administration;
    const named = await this.lookUpNames(caller, requester, lodgings);
    const signature = await this.recording.signatureOf(caller, options);
    const occasion = await this.occasions.read();
    const day = options.occurredOn ?? occasion.today;
    const checked = checkLodgings(requester, lodgings, { ...named, day }, prefix);
    const authority = authorityOf(caller, options, occasion);
    const terms = termsUnlessEnded(occasion, day);
    const batchId =
      batchName === undefined
        ? null
        : await this.openBatch(requester, batchName, checked.length, occasion.now);
    const entries = checked.map((lodging) => ({ lodging, batchId, authority, terms, signature }));
    const dossiers = await this.enter(requester, entries, occasion.now, options);
    const isLate = authority.occurredOn !== null && requester === caller.administration;
    return { dossiers: isLate ? await this.heldByTray(dossiers) : dossiers, batchId, occasion };
  }

  async openBatch(requester: Country, name: string, size: number, now: Date): Promise<string> {
    const id = randomUUID();
    await this.batches.insert({ id, requester, name, size, recordedAt: now });
    return id;
  }

  /** Stores lodgings that have been checked: here, or by the installation that signed them. */
  async enter(
    requester: Country,
    entries: readonly Entry[],
    now: Date,
    options: Pick<LodgingOptions, 'isTrial' | 'onProgress'> = {},
  ): Promise<Dossier[]> {
    const dossiers: Dossier[] = [];
    for (let start = 0; start < entries.length; start += REQUESTS_PER_STATEMENT) {
      const step = entries.slice(start, start + REQUESTS_PER_STATEMENT);
      const numbers = options.isTrial
        ? step.map(trialNumber)
        : await this.lodgings.drawNumbers(requester, step.length);
      const stored = await this.lodgings.findRepeats(
        step.map(({ lodging }) => lodging),
        now,
      );
      const inThisStep = new Map<string, Particulars['repeats']>();
      const today = dayOf(now);
      const some = step.map(({ lodging, batchId, authority, terms, signature, signed }, index) => {
        const id = newRequestId();
        const year = (authority.occurredOn ?? today).slice(0, 4);
        const reference = `${requester}-${year}-${numbers[index]!.padStart(6, '0')}`;
        const key = sameCarrierKey(lodging.station);
        const repeats = stored[index] ?? inThisStep.get(key);
        inThisStep.set(key, { id, reference, operatorId: lodging.operator?.id ?? null });
        const particulars: Particulars = {
          ...lodging,
          reference,
          batchId,
          ...(repeats && { repeats }),
        };
        const event = lodge(authority, particulars, terms, now);
        if (isRefusal(event)) throw problemOf(event);
        const first = signed ? asSigned(event, signed) : event;
        return dossierOf(chain(null, [first], { requestId: id, ...signature }));
      });
      await this.dossiers.store(some.map((after) => ({ before: null, after })));
      dossiers.push(...some);
      options.onProgress?.(dossiers.length);
    }
    return dossiers;
  }

  /** A request that is entered late was open when a message came that still waits and matches none. */
  private async heldByTray(dossiers: Dossier[]): Promise<Dossier[]> {
    const [first] = dossiers;
    const messages = first ? await this.lodgings.unmatchedMessages(first.state) : [];
    if (messages.length === 0) return dossiers;
    const ids = dossiers.map(({ id }) => id);
    for (const message of messages) {
      await this.recording.recordMail(ids, (dossier, now) =>
        receiveMessage(dossier, message, { isMatched: false }, now),
      );
    }
    return this.dossiers.load(ids);
  }

  /** `name` is an id or a reference. The lock keeps a second replacement out until the commit. */
  async lockReplaced(caller: Caller, name: string): Promise<Replaced | undefined> {
    return (await this.lockAllReplaced(caller, [name])).get(name);
  }

  private async lockAllReplaced(caller: Caller, names: string[]): Promise<Named['replaced']> {
    if (names.length === 0) return new Map();
    const ids = await this.dossiers.identify(caller, names);
    const known = [...new Set(ids.filter((id) => id !== undefined))];
    await this.dossiers.lock(known);
    const dossiers = new Map((await this.dossiers.load(known)).map((one) => [one.id, one]));
    const today = await this.clock.today();
    const successors = await this.lodgings.liveReplacementsOf(known);
    const replaced: Named['replaced'] = new Map();
    for (const [index, id] of ids.entries()) {
      if (!id) continue;
      const { state, particulars } = dossiers.get(id)!;
      replaced.set(names[index]!, {
        id,
        reference: particulars.reference,
        requester: state.requester,
        operatorId: particulars.operator?.id ?? null,
        lodgedOn: state.lodged.on,
        isOpen: !outcomeOn(state, today),
        successor: successors.get(id),
      });
    }
    return replaced;
  }

  private async lookUpNames(
    caller: Caller,
    requester: Country,
    lodgings: readonly Lodging[],
  ): Promise<Named> {
    const replaced = await this.lockAllReplaced(
      caller,
      lodgings.flatMap(({ replaces }) => replaces || []),
    );
    const named: Named = { operators: new Map(), replaced };
    for (const name of new Set(lodgings.flatMap(({ operator }) => operator || []))) {
      const operator = await this.operators.findByName(requester, name);
      if (operator) named.operators.set(name, { id: operator.id, name: operator.name });
    }
    return named;
  }
}

/** Twelve digits, which is far beyond any real reference. */
function trialNumber(): string {
  return String(randomInt(1e11, 1e12));
}

/**
 * A UUID of version 7, which begins with the time. Requests that are lodged together fall due
 * together, and with such ids their rows are neighbours in every index.
 */
function newRequestId(): string {
  const time = Date.now().toString(16).padStart(12, '0');
  return `${time.slice(0, 8)}-${time.slice(8)}-7${randomUUID().slice(15)}`;
}
