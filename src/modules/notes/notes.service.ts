import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { Clock } from '../../platform/database/clock';
import { decodeCursor, type Page, type PageQuery, toPage } from '../../platform/http/paging';
import type { KeyedCall } from '../../platform/idempotency/call';
import { Idempotency } from '../../platform/idempotency/idempotency';
import { notFound, Problem } from '../../platform/problems/problem';
import { isId } from '../../platform/validation/value-rules';
import type { Caller } from '../accounts/caller';
import { BatchEntity } from '../requests/entities/batch.entity';
import { DossiersRepository } from '../requests/storage/dossiers.repository';
import type { BulkNoteDto, NewNoteDto, NoteDto } from './note.dto';
import { NotesRepository, type Subject } from './notes.repository';

@Injectable()
export class NotesService {
  constructor(
    private readonly notes: NotesRepository,
    private readonly dossiers: DossiersRepository,
    @InjectRepository(BatchEntity) private readonly batches: Repository<BatchEntity>,
    private readonly idempotency: Idempotency,
    private readonly clock: Clock,
  ) {}

  async ofRequest(caller: Caller, request: string, query: PageQuery): Promise<Page<NoteDto>> {
    return this.list(caller, 'request', await this.dossiers.findId(caller, request), query);
  }

  async ofBatch(caller: Caller, batch: string, query: PageQuery): Promise<Page<NoteDto>> {
    return this.list(caller, 'batch', await this.findBatchId(batch), query);
  }

  async addToRequest(
    caller: Caller,
    call: KeyedCall | null,
    request: string,
    { text }: NewNoteDto,
  ): Promise<NoteDto> {
    return this.add(caller, call, text, null, [await this.dossiers.findId(caller, request)]);
  }

  async addToBatch(
    caller: Caller,
    call: KeyedCall | null,
    batch: string,
    { text }: NewNoteDto,
  ): Promise<NoteDto> {
    return this.add(caller, call, text, await this.findBatchId(batch), []);
  }

  async addToMany(
    caller: Caller,
    call: KeyedCall | null,
    { text, requests }: BulkNoteDto,
  ): Promise<NoteDto> {
    return this.add(caller, call, text, null, await this.dossiers.findIds(caller, requests));
  }

  async remove(caller: Caller, id: string): Promise<void> {
    const { authorId } = await this.find(caller, id);
    if (authorId !== caller.userId)
      throw new Problem(403, 'not-your-note', 'Only its author may delete a note.');
    await this.notes.remove(id);
  }

  private async list(
    { administration }: Caller,
    subject: Subject,
    id: string,
    { limit, cursor }: PageQuery,
  ): Promise<Page<NoteDto>> {
    const before = cursor ? decodeCursor(cursor, 'instant', 'id') : undefined;
    return toPage(
      await this.notes.newest(administration, subject, id, { limit: limit + 1, before }),
      limit,
      (note) => [note.writtenAt.toISOString(), note.id],
      (note) => note,
    );
  }

  /** Only the id is kept with an idempotency key, so that a deleted note leaves no copy behind. */
  private async add(
    caller: Caller,
    call: KeyedCall | null,
    text: string,
    batchId: string | null,
    requestIds: string[],
  ): Promise<NoteDto> {
    const { administration, userId: authorId } = caller;
    const added = await this.idempotency.once(caller, call, async () => {
      const [id, writtenAt] = [randomUUID(), await this.clock.now()];
      await this.notes.add({ id, administration, authorId, batchId, text, writtenAt }, requestIds);
      return { id };
    });
    return this.find(caller, added.id);
  }

  private async findBatchId(id: string): Promise<string> {
    if (isId(id) && (await this.batches.existsBy({ id }))) return id;
    throw notFound('batch');
  }

  private async find({ administration }: Caller, id: string): Promise<NoteDto> {
    const [note] = isId(id)
      ? await this.notes.newest(administration, 'note', id, { limit: 1 })
      : [];
    if (!note) throw notFound('note');
    return note;
  }
}
