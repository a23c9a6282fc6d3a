import { setImmediate } from 'node:timers/promises';
import { Zip, ZipDeflate } from 'fflate';

export const ZIP_TYPE = 'application/zip';

/** Compressing holds the event loop, so other calls get a turn after this much. */
const SLICE_BYTES = 256 * 1024;

export interface ZipEntry {
  path: string;
  content: Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;
  /** For a PDF, say, which is not worth compressing again. */
  isCompressed?: boolean;
}

/** A ZIP file that holds one chunk in memory at a time, and advances only as fast as it is read. */
export async function* zip(
  entries: Iterable<ZipEntry> | AsyncIterable<ZipEntry>,
): AsyncGenerator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const archive = new Zip((error, bytes) => {
    if (error) throw error;
    ready.push(bytes);
  });
  for await (const { path, content, isCompressed } of entries) {
    const file = new ZipDeflate(path, { level: isCompressed ? 0 : 2 });
    archive.add(file);
    for await (const chunk of content) {
      const bytes = typeof chunk === 'string' ? Buffer.from(chunk) : chunk;
      for (let start = 0; start < bytes.length; start += SLICE_BYTES) {
        file.push(bytes.subarray(start, start + SLICE_BYTES));
        yield* ready.splice(0);
        await setImmediate();
      }
    }
    file.push(new Uint8Array(), true);
  }
  archive.end();
  yield* ready;
}
