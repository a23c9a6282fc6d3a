import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import type { Country } from '../../domain/procedure/parties';
import { bulkWrite } from '../../platform/database/bulk-write';
import { Database } from '../../platform/database/database';
import type { NoteDto } from './note.dto';
import { Note } from './note.entity';
import { NotedRequest } from './noted-request.entity';

/** The ids of the notes that are shown with the thing whose id is `$2`. */
const SHOWN_WITH = {
  note: 'SELECT $2::uuid',
  request: `SELECT note_id FROM noted_requests WHERE request_id = $2
    UNION SELECT id FROM notes WHERE batch_id = (SELECT batch_id FROM requests WHERE id = $2)`,
  batch: `SELECT id FROM notes WHERE batch_id = $2
    UNION SELECT note_id FROM noted_requests JOIN requests r ON r.id = request_id WHERE r.batch_id = $2`,
};
export type Subject = keyof typeof SHOWN_WITH;

const newest = (subject: Subject): string => `
  WITH n AS (
    SELECT * FROM notes WHERE administration = $1 AND id IN (${SHOWN_WITH[subject]})
      AND ($4::timestamptz IS NULL OR (written_at, id) < ($4, $5::uuid))
    ORDER BY written_at DESC, id DESC LIMIT $3)
  SELECT n.id, n.text, n.author_id AS "authorId", u.name AS author, n.written_at AS "writtenAt",
    n.batch_id AS "batchId", noted.*
  FROM n JOIN users u ON u.id = n.author_id, LATERAL (
    SELECT count(*)::integer AS "requestCount", min(r.reference) AS reference
    FROM noted_requests JOIN requests r ON r.id = request_id WHERE note_id = n.id) noted
  ORDER BY n.written_at DESC, n.id DESC`;

/** Nothing else reads these tables, and nothing is read here but for one Administration. */
@Injectable()
export class NotesRepository {
  constructor(
    private readonly database: Database,
    @InjectRepository(Note) private readonly notes: Repository<Note>,
  ) {}

  /** `before` is the instant and the id of the last note of the page before. */
  newest(
    administration: Country,
    subject: Subject,
    id: string,
    { limit, before = [] }: { limit: number; before?: string[] },
  ): Promise<NoteDto[]> {
    return this.database.query(newest(subject), [administration, id, limit, before[0], before[1]]);
  }

  add(note: Note, requestIds: readonly string[]): Promise<void> {
    return bulkWrite(this.database, [
      { entity: Note, rows: [note] },
      {
        entity: NotedRequest,
        rows: requestIds.map((requestId) => ({ noteId: note.id, requestId })),
      },
    ]);
  }

  async remove(id: string): Promise<void> {
    await this.notes.delete({ id });
  }
}
