import { hash, randomUUID } from 'node:crypto';
import { In } from 'typeorm';
import type { Caller } from '../accounts/caller';
import type { Sql, Transaction } from '../../platform/database/sql';
import type { Download } from '../../platform/http/download';
import { invalid, notFound } from '../../platform/problems/problem';
import { AttachmentEntity } from './attachment.entity';

export const MAX_ATTACHMENT_BYTES = 20 * 1024 * 1024;
const UNUSED_KEPT_FOR_DAYS = 7;

/** What an event or another record keeps of a file. */
export interface Attachment {
  id: string;
  filename: string;
  size: number;
  sha256: string;
}

/** A user's upload waits for an act to claim it. A file of the server's own is kept at once. */
export async function storeAttachment(
  sql: Sql,
  caller: Pick<Caller, 'administration'> & { userId: string | null },
  filename: string,
  content: Buffer,
): Promise<Attachment> {
  if (content.length === 0) {
    throw invalid([{ field: 'file', code: 'attachment-empty', message: 'The file is empty.' }]);
  }
  const attachment = {
    id: randomUUID(),
    filename,
    size: content.length,
    sha256: hash('sha256', content),
  };
  await sql.query(
    `INSERT INTO attachments
       (id, filename, size, sha256, content, administration, uploaded_by, uploaded_at, attached)
     VALUES ($1, $2, $3, $4, $5, $6, $7, now(), $7::uuid IS NULL)`,
    [
      attachment.id,
      filename,
      attachment.size,
      attachment.sha256,
      content,
      caller.administration,
      caller.userId,
    ],
  );
  return attachment;
}

/** Keeps uploads for good, and describes them in the order of `ids`. Each side attaches only its own. */
export async function claimAttachments(
  tx: Transaction,
  caller: Caller,
  ids: readonly string[],
  field = (index: number): string => `attachments.${index}.id`,
): Promise<Attachment[]> {
  if (ids.length === 0) return [];
  const found = await tx.manager.find(AttachmentEntity, {
    where: { id: In(ids), administration: caller.administration },
    order: { id: 'ASC' },
    lock: { mode: 'pessimistic_write' },
  });
  const attachments = ids.map((wanted, index) => {
    const file = found.find(({ id }) => id === wanted.toLowerCase());
    if (file) return { id: file.id, filename: file.filename, size: file.size, sha256: file.sha256 };
    const message = 'Your Administration has uploaded no such file.';
    throw invalid([{ field: field(index), code: 'unknown-attachment', message }]);
  });
  await tx.manager.update(AttachmentEntity, { id: In(ids), attached: false }, { attached: true });
  return attachments;
}

/** The caller of this function has checked who may see the file. */
export async function readAttachment(sql: Sql, id: string): Promise<Download & { body: Buffer }> {
  const [file] = await sql.query<{ filename: string; content: Buffer }>(
    'SELECT filename, content FROM attachments WHERE id = $1',
    [id],
  );
  if (!file) throw notFound('attachment');
  return { filename: file.filename, type: 'application/octet-stream', body: file.content };
}

export async function pruneUnusedAttachments(sql: Sql): Promise<void> {
  await sql.query(
    'DELETE FROM attachments WHERE NOT attached AND uploaded_at < now() - make_interval(days => $1)',
    [UNUSED_KEPT_FOR_DAYS],
  );
}
