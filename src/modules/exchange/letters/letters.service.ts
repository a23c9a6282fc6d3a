import { Injectable } from '@nestjs/common';
import type { Day } from '../../../domain/procedure/calendar';
import { lettersToPost } from '../../../domain/procedure/dispatch';
import type { LetterType } from '../../../domain/procedure/events';
import type { Country } from '../../../domain/procedure/parties';
import { Clock } from '../../../platform/database/clock';
import type { DocumentFile } from '../../../platform/files/file';
import type { Page } from '../../../platform/http/paging';
import { notFound } from '../../../platform/problems/problem';
import { isId } from '../../../platform/validation/value-rules';
import { AdministrationsService } from '../../accounts/administrations/administrations.service';
import type { Caller } from '../../accounts/caller';
import { RegisterRepository } from '../../requests/reading/register.repository';
import { DossiersRepository } from '../../requests/storage/dossiers.repository';
import { type Letter, letterEvents, senderOf } from './letter';
import { letterFiles, letterForm } from './letter-files';
import type { LetterDto, LetterQuery, LetterToPostDto } from './letter.dto';
import { asOneLetter, type LeavingOn, type LetterAct, lettersFor } from './letters-for';
import { FORM_CONTENTS } from './word-letter';

const PAGE = 500;

export interface ActReference {
  requestId: string;
  sequence: number;
}

interface ListedLetter {
  type: LetterType;
  day: Day;
  acts: (ActReference & { reference: string; toPost: boolean })[];
}

/** A request by its id or reference, a batch by its id, or whatever has yet to be dispatched. */
export type Subject = { request: string } | { batch: string } | 'to-post';

/** As many as one bulk act takes, so that a letter's dispatch is recorded in one call. */
const MAX_TO_POST = 1000;

/** Hands an Administration its own letters, to be posted or filed. */
@Injectable()
export class LettersService {
  constructor(
    private readonly dossiers: DossiersRepository,
    private readonly register: RegisterRepository,
    private readonly administrations: AdministrationsService,
    private readonly clock: Clock,
  ) {}

  /** The letters that announce these acts. An act that has no letter is left out. */
  async load(acts: readonly ActReference[], leavingOn?: LeavingOn): Promise<Letter[]> {
    const imprint = await this.administrations.imprint();
    const wanted = new Set(acts.map(({ requestId, sequence }) => `${requestId} ${sequence}`));
    const ids = [...new Set(acts.map(({ requestId }) => requestId))];
    const all = this.actsOn(ids, imprint.now);
    async function* wantedActs(): AsyncGenerator<LetterAct> {
      for await (const act of all)
        if (wanted.has(`${act.event.requestId} ${act.event.sequence}`)) yield act;
    }
    return lettersFor(wantedActs(), imprint, leavingOn);
  }

  async list(caller: Caller, subject: Subject): Promise<Page<LetterDto>> {
    const items = (await this.lettersOn(caller, subject)).map(({ type, day, acts }) => ({
      type,
      day,
      requests: new Set(acts.map(({ requestId }) => requestId)).size,
      hasForm: type in FORM_CONTENTS,
      undispatched: acts.filter(({ toPost }) => toPost).length,
    }));
    return { items, nextCursor: null };
  }

  /** The oldest first, which is the order in which they have to leave. */
  async toPost(caller: Caller): Promise<Page<LetterToPostDto>> {
    const items = (await this.lettersOn(caller, 'to-post')).map(({ type, day, acts }) => ({
      type,
      day,
      hasForm: type in FORM_CONTENTS,
      requests: [...new Set(acts.map(({ reference }) => reference))].sort(),
    }));
    return { items: items.reverse(), nextCursor: null };
  }

  async file(
    caller: Caller,
    subject: Subject,
    type: string,
    { day, format }: LetterQuery,
  ): Promise<DocumentFile> {
    const listed = (await this.lettersOn(caller, subject)).find(
      (letter) => letter.type === type && letter.day === (day ?? letter.day),
    );
    const letter = asOneLetter(await this.load(listed?.acts ?? []));
    if (!letter) throw notFound('letter');
    const file = format === 'form' ? letterForm(letter) : (await letterFiles(letter))[0];
    if (!file) throw notFound('T/R 25-08 file for this act');
    return file;
  }

  private async lettersOn(caller: Caller, subject: Subject): Promise<ListedLetter[]> {
    if (subject === 'to-post') return this.lettersToPost(caller);
    const ids =
      'batch' in subject
        ? await this.requestsOfBatch(subject.batch)
        : [await this.dossiers.findId(caller, subject.request)];
    return this.group(ids, caller.administration);
  }

  private async lettersToPost(caller: Caller): Promise<ListedLetter[]> {
    const listing = { awaiting: 'dispatch', sort: 'oldest', limit: MAX_TO_POST } as const;
    const { items } = await this.register.listIds(caller, listing, await this.clock.now());
    return (await this.group(items, caller.administration))
      .map((letter) => ({ ...letter, acts: letter.acts.filter(({ toPost }) => toPost) }))
      .filter(({ acts }) => acts.length > 0);
  }

  private async requestsOfBatch(id: string): Promise<string[]> {
    const rows = isId(id) ? await this.dossiers.ofBatch(id) : [];
    if (rows.length === 0) throw notFound('batch');
    return rows.map((row) => row.id);
  }

  /** What `sender` has had to say about these requests, the latest day first. */
  private async group(requestIds: string[], sender: Country): Promise<ListedLetter[]> {
    const letters = new Map<string, ListedLetter>();
    for await (const { event, dossier } of this.actsOn(requestIds, await this.clock.now())) {
      const { events, state, particulars } = dossier;
      if (senderOf(event, events) !== sender) continue;
      const { type, effectiveOn: day, requestId, sequence } = event;
      const key = `${day} ${type}`;
      if (!letters.has(key)) letters.set(key, { type, day, acts: [] });
      const toPost = lettersToPost(events, state).includes(event);
      letters
        .get(key)!
        .acts.push({ requestId, sequence, reference: particulars.reference, toPost });
    }
    return [...letters.values()].sort((a, b) => a.day.localeCompare(b.day)).reverse();
  }

  /** The acts on these requests that have a letter. A deemed agreement has none while it is held. */
  private async *actsOn(ids: string[], now: Date): AsyncGenerator<LetterAct> {
    for (let start = 0; start < ids.length; start += PAGE) {
      const dossiers = await this.dossiers.load(ids.slice(start, start + PAGE));
      const surroundings = await this.dossiers.surroundings(dossiers, now);
      for (const [index, dossier] of dossiers.entries()) {
        const held = surroundings[index]!.clearance === 'held';
        for (const event of letterEvents(dossier.events))
          if (!(held && event.type === 'deemed-positive')) yield { event, dossier };
      }
    }
  }
}
