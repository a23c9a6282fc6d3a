import { open } from 'node:fs/promises';
import { Problem } from '../../../platform/problems/problem';

async function isZip(path: string): Promise<boolean> {
  try {
    const file = await open(path);
    const { buffer } = await file.read(Buffer.alloc(2), 0, 2).finally(() => file.close());
    return buffer.toString('latin1') === 'PK';
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new Problem(400, 'invalid', `${path} cannot be read (${code}).`);
  }
}

/** Archives and checkpoints are told apart by their content. */
export async function sortFiles(
  paths: string[],
): Promise<{ archives: string[]; checkpoints: string[] }> {
  const sorted = { archives: [] as string[], checkpoints: [] as string[] };
  for (const path of paths) sorted[(await isZip(path)) ? 'archives' : 'checkpoints'].push(path);
  return sorted;
}
