import { ThreadPool } from '../threads/thread-pool';

export const PDF_TYPE = 'application/pdf';

/** Two, so that a certificate does not wait for a long letter. */
export const PDF_THREADS = 2;

// An idle thread stays long enough to serve someone who prints one paper after another.
const pool = new ThreadPool({ threads: PDF_THREADS, idleMs: 20_000, heapMb: 512 });

/** Makes a PDF off the main thread, by the function `draw` of a file that is named by its path in `src`. */
export async function drawOnThread<Task>(file: string, task: Task): Promise<Buffer> {
  const bytes = await pool.run<Uint8Array>({ file, name: 'draw' }, task);
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}
