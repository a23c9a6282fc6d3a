import { Injectable } from '@nestjs/common';
import { bulkWrite } from '../database/bulk-write';
import { Database } from '../database/database';
import type { Announcement, Parties } from './kinds';
import { NoticeEntity } from './notice.entity';

/** Lets any module say that something has happened, without knowing who is told or how. */
@Injectable()
export class Outbox {
  constructor(private readonly database: Database) {}

  /** Joins the caller's transaction, so nothing is announced that did not happen. */
  announce(announcement: Announcement, parties: Parties = {}): Promise<void> {
    return bulkWrite(this.database, [
      { entity: NoticeEntity, rows: [{ ...announcement, parties }] },
    ]);
  }
}
