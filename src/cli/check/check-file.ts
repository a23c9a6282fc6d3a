import { createReadStream } from 'node:fs';
import type { Writable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { SIGNED_TERMS } from '../../domain/procedure/signed-terms';
import { jsonPieces } from '../../modules/exchange/imports/transfer/json-pieces';
import { previewOf, screenRows } from '../../modules/exchange/imports/preview';
import {
  parseCorrections,
  type TypedCorrections,
} from '../../modules/exchange/reading/corrections';
import { MAX_FILE_BYTES } from '../../modules/exchange/reading/limits';
import { readStations } from '../../modules/exchange/reading/read-stations';
import { Problem } from '../../platform/problems/problem';
import { dayOf } from '../../domain/procedure/calendar';
import { forecast } from '../../domain/procedure/terms';
import { ProgressLine } from './progress-line';
import { reportLines } from './report';

export interface CheckOptions extends TypedCorrections {
  json?: boolean;
  screening: boolean;
}

const CAUSES: Record<string, string | undefined> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

/** One byte past the limit is enough to refuse a file of any size. */
async function bytesOf(path: string): Promise<Buffer> {
  try {
    return await buffer(createReadStream(path, { end: MAX_FILE_BYTES }));
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new Problem(400, 'unreadable', `Cannot read ${path}: ${CAUSES[code] ?? message}.`);
  }
}

/** Prints what the file holds, as if it were lodged today. True when no row has errors. */
export async function checkFile(
  path: string,
  options: CheckOptions,
  p1546Table?: string,
  out: Writable = process.stdout,
): Promise<boolean> {
  const { deemedPositiveFrom } = forecast(dayOf(new Date()), SIGNED_TERMS);
  const readOptions = { ...parseCorrections(options), deemedPositiveFrom };
  const progress = new ProgressLine(process.stderr);
  const reading = readStations(await bytesOf(path), readOptions, progress.stage('Checking'));
  const onProgress = progress.stage('Screening');
  const screenings = options.screening
    ? await screenRows(reading.rows, { p1546Table, onProgress })
    : undefined;
  progress.clear();

  const preview = previewOf(reading, screenings);
  const output = options.json ? jsonPieces(preview) : reportLines(preview);
  await pipeline(output, out, { end: false }).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  return preview.counts.withErrors === 0;
}
