import type { Attachment } from '../../attachments/attachments';
import type { Sql } from '../../../platform/database/sql';
import type { Report } from './report';

const HASH_ATTACHMENTS = `
  SELECT id, filename, size, sha256, attached,
    sha256 = encode(sha256(content), 'hex') AND size = length(content) AS whole
  FROM attachments`;

export type StoredAttachments = Map<string, Attachment & { attached: boolean; whole: boolean }>;

/** Hashes each file once, however many requests of a batch name it. */
export async function checkAttachments(sql: Sql, report: Report): Promise<StoredAttachments> {
  const files = await sql.query<Attachment & { attached: boolean; whole: boolean }>(
    HASH_ATTACHMENTS,
  );
  for (const { id, filename, whole } of files) {
    if (!whole) report.fail(`attachment ${id} (${filename})`, 'its bytes do not match its digest.');
  }
  return new Map(files.map((file) => [file.id, file]));
}

export function attachmentFaults(
  noun: 'event' | 'act',
  links: readonly { sequence: number; attachments: Attachment[] }[],
  stored: StoredAttachments,
): string[] {
  return links.flatMap(({ sequence, attachments }) =>
    attachments.flatMap(({ id, filename, sha256 }) => {
      const file = stored.get(id);
      if (file?.whole && file.attached && file.sha256 === sha256 && file.filename === filename)
        return [];
      return `the attachment ${filename} of ${noun} ${sequence} has been ${file ? 'changed' : 'removed'}.`;
    }),
  );
}
