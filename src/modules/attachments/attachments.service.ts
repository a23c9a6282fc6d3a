import { hash, randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { In, Raw, Repository } from 'typeorm';
import type { Download } from '../../platform/http/download';
import type { KeyedCall } from '../../platform/idempotency/call';
import { Idempotency } from '../../platform/idempotency/idempotency';
import { invalid, notFound } from '../../platform/problems/problem';
import type { Caller } from '../accounts/caller';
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

@Injectable()
export class AttachmentsService {
  constructor(
    @InjectRepository(AttachmentEntity) private readonly files: Repository<AttachmentEntity>,
    private readonly idempotency: Idempotency,
  ) {}

  upload(
    caller: Caller,
    call: KeyedCall | null,
    filename: string,
    content: Buffer,
  ): Promise<Attachment> {
    return this.idempotency.once(caller, call, () => this.store(caller, filename, content));
  }

  /** A user's upload waits for an act to claim it. A file of the server's own is kept at once. */
  async store(
    { administration, userId }: Pick<Caller, 'administration'> & { userId: string | null },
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
    await this.files.insert({
      ...attachment,
      content,
      administration,
      uploadedBy: userId,
      uploadedAt: () => 'now()',
      attached: userId === null,
    });
    return attachment;
  }

  /** Keeps uploads for good, and describes them in the order given. Each side attaches only its own. */
  async claim({ administration }: Caller, named: readonly { id: string }[]): Promise<Attachment[]> {
    if (named.length === 0) return [];
    const ids = named.map(({ id }) => id.toLowerCase());
    const found = await this.files.find({
      where: { id: In(ids), administration },
      order: { id: 'ASC' },
      lock: { mode: 'pessimistic_write' },
    });
    const attachments = ids.map((wanted, index) => {
      const file = found.find(({ id }) => id === wanted);
      if (file)
        return { id: file.id, filename: file.filename, size: file.size, sha256: file.sha256 };
      const message = 'Your Administration has uploaded no such file.';
      throw invalid([{ field: `attachments.${index}.id`, code: 'unknown-attachment', message }]);
    });
    await this.files.update({ id: In(ids), attached: false }, { attached: true });
    return attachments;
  }

  /** Whoever calls this has checked who may see the file. */
  async read(id: string): Promise<Download & { body: Buffer }> {
    const file = await this.files.findOne({
      where: { id },
      select: { filename: true, content: true },
    });
    if (!file) throw notFound('attachment');
    return { filename: file.filename, type: 'application/octet-stream', body: file.content };
  }

  async prune(): Promise<void> {
    const uploadedAt = Raw((at) => `${at} < now() - interval '${UNUSED_KEPT_FOR_DAYS} days'`);
    await this.files.delete({ attached: false, uploadedAt });
  }
}
