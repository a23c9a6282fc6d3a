import { randomUUID } from 'node:crypto';
import { open, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { LINE_LENGTH } from '../form/layout';
import type { Entry } from '../writing/entry';
import { type FormHeader, MAX_FORM_RECORDS, writeHeader } from '../writing/form/header';
import { writeRecord } from '../writing/form/record';
import type { Pages } from '../writing/table';
import { LossTally } from './loss-tally';
import { refuseBeyond } from './too-many-rows';

/**
 * The header counts the records that follow it, so they go to disk first. Counting beforehand could
 * be wrong by the time they are read, and one snapshot would tie a connection to a slow client.
 */
export async function spoolForm(
  header: FormHeader,
  pages: Pages<Entry>,
): Promise<{ body: Readable; tally: LossTally }> {
  const path = join(tmpdir(), `bidasoa-${randomUUID()}`);
  const file = await open(path, 'wx+', 0o600);
  try {
    // With no name, it goes when it is closed, even if the process is killed.
    await rm(path);
    await file.appendFile(' '.repeat(LINE_LENGTH));
    const tally = new LossTally();
    let contents = header.contents;
    for await (const entries of pages) {
      let lines = '';
      for (const entry of entries) {
        const { line, losses } = writeRecord(entry, header);
        lines += line;
        tally.add(entry.reference, losses);
        const isOurOpenRequest = entry.requester === header.origin && !entry.decidedOn;
        if (contents === 'requests' && !isOurOpenRequest) contents = 'overallList';
      }
      refuseBeyond(MAX_FORM_RECORDS, tally.records);
      await file.appendFile(lines);
    }
    await file.write(writeHeader({ ...header, contents }, tally.records), 0);
    return { body: file.createReadStream({ start: 0 }), tally };
  } catch (error) {
    await file.close();
    throw error;
  }
}
