import { Injectable } from '@nestjs/common';
import { Not } from 'typeorm';
import { Database } from '../../../platform/database/database';
import { Installation } from '../../../platform/database/installation.entity';
import { AgreementAct } from '../../agreement/history/agreement-act.entity';
import { Arrangement } from '../../agreement/history/arrangement.entity';
import { Revision } from '../../agreement/history/revision.entity';
import { WithdrawalNotice } from '../../agreement/history/withdrawal-notice.entity';
import type { Attachment } from '../../attachments/attachments.service';
import type { Head } from '../checkpoints/journal';
import type { Listing } from './coverage';

export type StoredAttachments = Map<string, Attachment & { attached: boolean; whole: boolean }>;

const PAGE = 500;

// From three tables, since whoever can edit rows can also drop the foreign keys between them.
const NEXT_IDS = `
    (SELECT id FROM requests WHERE id > $1 ORDER BY 1 LIMIT ${PAGE})
    UNION (SELECT request_id FROM request_states WHERE request_id > $1 ORDER BY 1 LIMIT ${PAGE})
    UNION (SELECT DISTINCT request_id FROM events WHERE request_id > $1 ORDER BY 1 LIMIT ${PAGE})
    ORDER BY 1 LIMIT ${PAGE}`;

const HASH_ATTACHMENTS = `
  SELECT id, filename, size, sha256, attached,
    sha256 = encode(sha256(content), 'hex') AND size = length(content) AS whole
  FROM attachments`;

// LIMIT 1 keeps these to index look-ups, where a plain join would scan both tables for each page.
const FIND_DISPUTED_HEADS = `
    SELECT h.reference, h.sequence, r.id IS NOT NULL AS "hasRequest", e.digest IS NOT NULL AS "hasEvent"
    FROM unnest($1::text[], $2::integer[], $3::text[]) AS h (reference, sequence, digest)
    LEFT JOIN LATERAL (SELECT id FROM requests WHERE reference = h.reference LIMIT 1) r ON true
    LEFT JOIN LATERAL (
      SELECT digest FROM events WHERE request_id = r.id AND sequence = h.sequence LIMIT 1) e ON true
    WHERE e.digest IS DISTINCT FROM h.digest`;

export interface Disputed {
  reference: string;
  sequence: number;
  hasRequest: boolean;
  hasEvent: boolean;
}

const CREATE_GIVEN_HEADS = `
  CREATE TEMPORARY TABLE IF NOT EXISTS given_heads (
    checkpoint integer, reference text COLLATE "C", sequence integer) ON COMMIT DROP`;

const STORED_HEADS = 'SELECT checkpoint, reference, sequence FROM checkpoint_heads';

// A cursor over one join, since `checkpoint_heads` has no index by which to look up a request.
const declareHistories = (heads: string): string => `
  DECLARE dated_histories NO SCROLL CURSOR FOR
  SELECT r.reference, e.events, coalesce(h.listings, '[]') AS listings
  FROM requests r
  JOIN (
    SELECT request_id, json_agg(json_build_array(
      sequence, type, round(date_part('epoch', recorded_at) * 1000))) AS events
    FROM events GROUP BY request_id) e ON e.request_id = r.id
  LEFT JOIN (
    SELECT reference, json_agg(json_build_array(checkpoint, sequence)) AS listings
    FROM (${heads}) heads GROUP BY reference) h ON h.reference = r.reference COLLATE "C"`;

interface DatedHistory {
  reference: string;
  events: [sequence: number, type: string, recordedAt: number][];
  listings: Listing[];
}

/** Reads the register as `verify` must: trusting no key, and any size a page at a time. */
@Injectable()
export class VerificationRepository {
  constructor(private readonly database: Database) {}

  async hasMovedClock(): Promise<boolean> {
    return this.database.manager.existsBy(Installation, {
      sandbox: false,
      clockOffsetMs: Not('0'),
    });
  }

  /** Hashes each file once, however many requests of a batch name it. */
  async attachments(): Promise<StoredAttachments> {
    const files = await this.database.query<Attachment & { attached: boolean; whole: boolean }>(
      HASH_ATTACHMENTS,
    );
    return new Map(files.map((file) => [file.id, file]));
  }

  async contentOf(attachmentId: string): Promise<Buffer | undefined> {
    const rows = await this.database.query<{ content: Buffer }>(
      'SELECT content FROM attachments WHERE id = $1',
      [attachmentId],
    );
    return rows[0]?.content;
  }

  agreementActs(): Promise<AgreementAct[]> {
    return this.database.manager.find(AgreementAct, { order: { sequence: 'ASC' } });
  }

  async agreementRows(): Promise<Record<string, { id: string }[]>> {
    const { manager } = this.database;
    return {
      revision: await manager.find(Revision),
      notice: await manager.find(WithdrawalNotice),
      arrangement: await manager.find(Arrangement, { loadEagerRelations: false }),
    };
  }

  async *requestIds(): AsyncGenerator<string[]> {
    for (let after = '00000000-0000-0000-0000-000000000000'; ;) {
      const ids = (await this.database.query<{ id: string }>(NEXT_IDS, [after])).map(
        ({ id }) => id,
      );
      if (ids.length === 0) return;
      yield ids;
      after = ids.at(-1)!;
    }
  }

  /** Those of a checkpoint's heads that the histories do not have. */
  disputed(heads: Head[]): Promise<Disputed[]> {
    return this.database.query(
      FIND_DISPUTED_HEADS,
      [0, 1, 2].map((column) => heads.map((head) => head[column])),
    );
  }

  /** Sets aside the list of a checkpoint that only a file holds. It could be too long for the memory. */
  async keepGivenHeads(checkpoint: number, heads: Head[]): Promise<void> {
    await this.database.query(CREATE_GIVEN_HEADS);
    await this.database.query(
      'INSERT INTO given_heads SELECT $1, * FROM unnest($2::text[], $3::integer[])',
      [checkpoint, heads.map(([reference]) => reference), heads.map(([, sequence]) => sequence)],
    );
  }

  /** Each request's times of recording and its listings. From checkpoint `fork` on, those that were given. */
  async *datedHistories(fork?: number): AsyncGenerator<DatedHistory> {
    if (fork) await this.database.query(CREATE_GIVEN_HEADS);
    const heads = fork
      ? `${STORED_HEADS} WHERE checkpoint < ${fork} UNION ALL TABLE given_heads`
      : STORED_HEADS;
    // Tables that were just restored have no statistics, and a nested loop over them would take hours.
    await this.database.query('SET LOCAL enable_nestloop = off');
    await this.database.query(declareHistories(heads));
    await this.database.query('SET LOCAL enable_nestloop = DEFAULT');
    for (let isLast = false; !isLast;) {
      const page = await this.database.query<DatedHistory>(`FETCH ${PAGE} FROM dated_histories`);
      yield* page;
      isLast = page.length < PAGE;
    }
    await this.database.query('CLOSE dated_histories');
  }
}
