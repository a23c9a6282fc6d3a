import type { Origin, Signed } from '../signing/signature';

/** See docs/evidence.md. */
export const ARCHIVE_FORMAT = 'bidasoa-archive/1';

export const MANIFEST_PATH = 'manifest.json';
export const EVENTS_PATH = 'events.json';

export interface Manifest extends Origin, Signed {
  format: string;
  reference: string;
  madeAt: string;
  /** The SHA-256 of every other file, by its path. */
  files: Record<string, string>;
}

/** A name that unpacks to the same place on any system, whatever the uploader called the file. */
export function attachmentPath({ id, filename }: { id: string; filename: string }): string {
  const plain = filename
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\w.-]+/g, '_');
  return `attachments/${id}-${plain.slice(-80).replace(/\.+$/, '')}`;
}
