import { Injectable } from '@nestjs/common';
import type { Caller } from '../../accounts/caller';
import { Database } from '../../../platform/database/database';
import type { DocumentFile } from '../../../platform/files/file';
import type { Page } from '../../../platform/http/paging';
import { notFound } from '../../../platform/problems/problem';
import { legalNow } from '../../../platform/database/clock';
import { listRequestIds } from '../../requests/reading/list-requests';
import { findRequestId } from '../../requests/reading/find-request';
import { isId } from '../../../platform/validation/value-rules';
import { letterFiles, letterForm } from './letter-files';
import type { LetterDto, LetterQuery, LetterToPostDto } from './letter.dto';
import { type ListedLetter, listLetters } from './list-letters';
import { loadDaysLetter } from './load-letters';
import { FORM_CONTENTS } from './word-letter';

/** A request by its id or reference, a batch by its id, or whatever has yet to be dispatched. */
export type Subject = { request: string } | { batch: string } | 'to-post';

/** As many as one bulk act takes, so that a letter's dispatch is recorded in one call. */
const MAX_TO_POST = 1000;

/** Hands an Administration its own letters, to be posted or filed. */
@Injectable()
export class LetterDesk {
  constructor(private readonly database: Database) {}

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
    const letter = await loadDaysLetter(this.database, listed?.acts ?? []);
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
        : [await findRequestId(this.database, caller, subject.request)];
    return listLetters(this.database, ids, caller.administration);
  }

  private async lettersToPost(caller: Caller): Promise<ListedLetter[]> {
    const listing = { awaiting: 'dispatch', sort: 'oldest', limit: MAX_TO_POST } as const;
    const { items } = await listRequestIds(
      this.database,
      caller,
      listing,
      await legalNow(this.database),
    );
    return (await listLetters(this.database, items, caller.administration))
      .map((letter) => ({ ...letter, acts: letter.acts.filter(({ toPost }) => toPost) }))
      .filter(({ acts }) => acts.length > 0);
  }

  private async requestsOfBatch(id: string): Promise<string[]> {
    const rows = isId(id)
      ? await this.database.query<{ id: string }>('SELECT id FROM requests WHERE batch_id = $1', [
          id,
        ])
      : [];
    if (rows.length === 0) throw notFound('batch');
    return rows.map((row) => row.id);
  }
}
