import { api } from '../api/client';
import { filenameOf, saveFile } from '../api/download';
import type { Scope } from '../features/slots';

const PATH = '/api/v1/exports/certificates';

/** Each file of a ZIP begins with these bytes. */
const FILE_START = 'PK\x03\x04\x14\x00';

/** A ZIP ends with a record that begins with these, and counts its files. */
const END = { signature: 0x06054b50, length: 22, countAt: 10 };

export interface Progress {
  done: number;
  total: number;
}

/** Passes a ZIP through, and says how many of its files have begun. */
function countFiles(onCount: (count: number) => void): TransformStream<Uint8Array, Uint8Array> {
  const decoder = new TextDecoder('latin1');
  let count = 0;
  let rest = '';
  return new TransformStream({
    transform(chunk, stream) {
      const text = rest + decoder.decode(chunk);
      rest = text.slice(1 - FILE_START.length);
      onCount((count += text.split(FILE_START).length - 1));
      stream.enqueue(chunk);
    },
  });
}

/** A proxy may pass on a broken connection as a finished one, so the ZIP's own end decides. */
async function filesIn(zip: Blob): Promise<number> {
  const end = new DataView(await zip.slice(-END.length).arrayBuffer());
  if (end.getUint32(0, true) !== END.signature) throw new Error('The ZIP file is cut short.');
  return end.getUint16(END.countAt, true);
}

/** Saves the certificates as one file, unless there are none, and says how many it holds. */
export async function downloadCertificates(
  scope: Scope,
  signal: AbortSignal,
  onProgress: (progress: Progress) => void,
): Promise<number> {
  const options = { signal, parseAs: 'stream' } as const;
  const { response } = await (Array.isArray(scope)
    ? api.POST(PATH, { body: { requests: scope }, ...options })
    : api.GET(PATH, { params: { query: scope }, ...options }));
  const total = Number(response.headers.get('Bidasoa-Certificates'));
  const counted = response.body!.pipeThrough(countFiles((done) => onProgress({ done, total })));
  const zip = await new Response(counted, { headers: response.headers }).blob();
  const count = await filesIn(zip);
  signal.throwIfAborted();
  if (count > 0) saveFile(zip, filenameOf(response));
  return count;
}
