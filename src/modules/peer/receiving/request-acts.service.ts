import { Injectable } from '@nestjs/common';
import { subjectOf } from '../../../domain/procedure/correct';
import type { Event } from '../../../domain/procedure/events';
import { inForceOn } from '../../../domain/procedure/in-force';
import { signedAuthority } from '../../../domain/procedure/receive';
import { sameStationKey } from '../../../domain/stations/same-station';
import { OperatorsService } from '../../accounts/operators/operators.service';
import { OccasionService } from '../../agreement/occasion.service';
import { type RequestEntry, sharedName } from '../../evidence/signing/signed-file';
import type { Dossier } from '../../requests/history/dossier';
import type { Particulars } from '../../requests/history/recorded-event';
import { DossiersRepository } from '../../requests/storage/dossiers.repository';
import { type Entry, LodgingService } from '../../requests/writing/lodging.service';
import { RecordingService } from '../../requests/writing/recording.service';
import { PeerRepository } from '../peer.repository';
import { type Arrival, enclosedOf } from './arrival';
import { lodgingIn, Matcher } from './match-requests';
import { acknowledgedIn, forStaff, needsAnswer, newsOf } from './take-entry';

export interface Taken {
  requestIds: string[];
  /** Those of which the sender has to hear from us. */
  toAnswer: string[];
  /** The file's requests that have no record here. */
  unknown: RequestEntry[];
}

/** The ids of the questions and proposals that an entry brings. */
function subjectsIn({ acts }: RequestEntry): string[] {
  return acts.flatMap((act) => subjectOf(act as unknown as Event)?.toLowerCase() ?? []);
}

/** Records what a signed file says of requests, through the ordinary write path. */
@Injectable()
export class RequestActsService {
  constructor(
    private readonly rows: PeerRepository,
    private readonly dossiers: DossiersRepository,
    private readonly lodging: LodgingService,
    private readonly recording: RecordingService,
    private readonly occasions: OccasionService,
    private readonly operators: OperatorsService,
  ) {}

  async take(arrival: Arrival): Promise<Taken> {
    const { requests: entries } = arrival.file;
    const matcher = await this.matcherFor(arrival);
    const lodged = await this.lodgeNew(arrival, matcher);
    const owners = await this.rows.ownersOf(entries.flatMap(subjectsIn));
    const matches = entries.flatMap((entry) => {
      const id = matcher.find(entry)?.id;
      // An id that another request has would overwrite that request's question or extension.
      if (!id || subjectsIn(entry).some((one) => (owners.get(one) ?? id) !== id)) return [];
      for (const subject of subjectsIn(entry)) owners.set(subject, id);
      return { id, entry };
    });

    const changes = await this.recording.recordFromPeer(
      matches.map(({ id, entry }) => newsOf(id, entry, arrival)),
    );
    const after = new Map(changes.map((change) => [change.after.id, change.after]));
    await this.rows.note(
      matches.flatMap(({ id, entry }) =>
        acknowledgedIn(entry, after.get(id)!, arrival).map((act) => ({ ...act, requestId: id })),
      ),
    );
    const known = new Set(matches.map(({ entry }) => entry));
    const toAnswer = changes.filter((change) => lodged.has(change.after.id) || needsAnswer(change));
    return {
      requestIds: [...after.keys()],
      toAnswer: toAnswer.map((change) => change.after.id),
      unknown: entries.filter((entry) => !known.has(entry)),
    };
  }

  private async matcherFor({ file: { requests, from } }: Arrival): Promise<Matcher> {
    const names = requests.flatMap((entry) =>
      [sharedName(entry, from.side), lodgingIn(entry)?.data.replaces].flatMap((one) => one ?? []),
    );
    const stations = requests.map(({ station }) => sameStationKey(station));
    const matcher = new Matcher(from.side);
    const ids = await this.rows.candidates(names, stations);
    for (const dossier of await this.dossiers.load(ids)) matcher.add(dossier);
    return matcher;
  }

  /** Gives the ids of the new requests. One that replaces another of the file waits for that one. */
  private async lodgeNew(arrival: Arrival, matcher: Matcher): Promise<Set<string>> {
    const { side } = arrival.file.from;
    const unknown = arrival.file.requests.filter(
      (entry) => entry.requester === side && lodgingIn(entry) && !matcher.find(entry),
    );
    const waiting = new Map(unknown.map((entry) => [entry.reference, entry]));
    const ids = new Set<string>();
    while (waiting.size > 0) {
      const all = [...waiting.values()];
      const ready = all.filter((entry) => !waiting.has(lodgingIn(entry)!.data.replaces ?? ''));
      const round = ready.length > 0 ? ready : all;
      for (const dossier of await this.lodge(round, arrival, matcher)) {
        matcher.add(dossier);
        ids.add(dossier.id);
      }
      for (const { reference } of round) waiting.delete(reference);
    }
    return ids;
  }

  /** A request gets the terms that this side has consented to. If the sender's differ, both are shown so. */
  private async lodge(
    entries: RequestEntry[],
    arrival: Arrival,
    matcher: Matcher,
  ): Promise<Dossier[]> {
    const { side } = arrival.file.from;
    const { now, amendments } = await this.occasions.read();
    const batches = await this.openBatches(entries, arrival, now);
    const operators = new Map<string | null, Particulars['operator']>();
    for (const name of new Set(entries.map((entry) => lodgingIn(entry)!.data.operator))) {
      const operator = name ? await this.operators.findByName(side, name) : null;
      operators.set(name, operator ? { id: operator.id, name: operator.name } : null);
    }
    const lodgings = entries.map((entry): Entry => {
      const { id, on, data, attachments } = lodgingIn(entry)!;
      const authority = signedAuthority(side, on, now);
      const replaced = matcher.named(side, data.replaces);
      return {
        lodging: {
          station: entry.station,
          theirReference: entry.reference,
          operator: operators.get(data.operator)!,
          replaces: replaced
            ? { id: replaced.id, reference: replaced.particulars.reference }
            : null,
        },
        batchId: batches.get(data.batch ?? '') ?? null,
        authority,
        terms: inForceOn(amendments, authority.occurredOn!).terms,
        signature: { actor: null, attachments: forStaff(enclosedOf(arrival, attachments)) },
        signed: { ...arrival.mark, act: id },
      };
    });
    return this.lodging.enter(side, lodgings, now);
  }

  /** By the sender's id of each batch, ours. Its name is the sender's own affair, so it gets its references. */
  private async openBatches(
    entries: RequestEntry[],
    { file }: Arrival,
    now: Date,
  ): Promise<Map<string, string>> {
    const references = new Map<string, string[]>();
    for (const entry of entries) {
      const { batch } = lodgingIn(entry)!.data;
      if (batch)
        references
          .set(batch, references.get(batch) ?? [])
          .get(batch)!
          .push(entry.reference);
    }
    const batches = new Map<string, string>();
    for (const [batch, all] of references) {
      const name = [...new Set([all[0], all.at(-1)])].join(' – ');
      batches.set(batch, await this.lodging.openBatch(file.from.side, name, all.length, now));
    }
    return batches;
  }
}
