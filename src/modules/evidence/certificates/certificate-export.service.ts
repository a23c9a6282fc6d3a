import { Injectable } from '@nestjs/common';
import { dayOf } from '../../../domain/procedure/calendar';
import type { DocumentFile } from '../../../platform/files/file';
import { zip, ZIP_TYPE, type ZipEntry } from '../../../platform/files/zip';
import type { Download } from '../../../platform/http/download';
import { streamOf } from '../../../platform/http/file-route';
import { filenameIn } from '../../../platform/pdf/imprint';
import { PDF_THREADS } from '../../../platform/pdf/threads';
import { Problem } from '../../../platform/problems/problem';
import { AdministrationsService } from '../../accounts/administrations/administrations.service';
import type { Caller } from '../../accounts/caller';
import type { RequestFilters } from '../../requests/reading/request-filters';
import { DossiersRepository } from '../../requests/storage/dossiers.repository';
import { MAX_CERTIFICATES } from './certificate-export.dto';
import { CertificateExportRepository, type Wanted } from './certificate-export.repository';
import { certificateFile } from './certificate-file';
import { CertificatesService } from './certificates.service';

/** Few, so that a certificate is printed within moments of being read. */
const REQUESTS_PER_PAGE = 50;

/** Enough to keep the threads busy, and so few that a single certificate soon has its turn. */
const PRINTED_AHEAD = 2 * PDF_THREADS;

export interface CertificateExport extends Download {
  count: number;
}

async function entryOf(file: Promise<DocumentFile>): Promise<ZipEntry> {
  const { filename, body } = await file;
  return { path: filename, content: [body], isCompressed: true };
}

/** Many certificates as one ZIP file, which is made only as fast as the client reads it. */
@Injectable()
export class CertificateExportService {
  constructor(
    private readonly certificates: CertificatesService,
    private readonly requests: CertificateExportRepository,
    private readonly dossiers: DossiersRepository,
    private readonly administrations: AdministrationsService,
  ) {}

  ofFilters(caller: Caller, filters: RequestFilters): Promise<CertificateExport> {
    return this.write(caller, { filters });
  }

  async ofSelection(caller: Caller, names: string[]): Promise<CertificateExport> {
    return this.write(caller, { ids: await this.dossiers.findIds(caller, names) });
  }

  private async write(caller: Caller, wanted: Wanted): Promise<CertificateExport> {
    const imprint = await this.administrations.imprint();
    const ids = await this.requests.closed(caller, wanted, imprint.now, MAX_CERTIFICATES + 1);
    if (ids.length > MAX_CERTIFICATES) {
      const detail = `One download holds at most ${MAX_CERTIFICATES} certificates. Narrow the filters.`;
      throw new Problem(400, 'too-many-certificates', detail, {
        params: { max: MAX_CERTIFICATES },
      });
    }
    return {
      filename: filenameIn(imprint, `certificates-${dayOf(imprint.now)}.zip`),
      type: ZIP_TYPE,
      body: streamOf(zip(this.entries(caller, ids))),
      count: ids.length,
    };
  }

  /** No connection is held between pages. */
  private async *entries(caller: Caller, ids: string[]): AsyncGenerator<ZipEntry> {
    const printing: Promise<ZipEntry>[] = [];
    for (let start = 0; start < ids.length; start += REQUESTS_PER_PAGE) {
      const page = ids.slice(start, start + REQUESTS_PER_PAGE);
      for (const copy of await this.certificates.currentCopies(caller, page)) {
        const entry = entryOf(certificateFile(copy));
        // A failure is thrown when its turn comes. Until then, Node would take it for unhandled.
        entry.catch(() => undefined);
        if (printing.push(entry) === PRINTED_AHEAD) yield printing.shift()!;
      }
    }
    yield* printing;
  }
}
