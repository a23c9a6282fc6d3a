import type { Country } from '../../../domain/procedure/parties';
import type { DocumentFile } from '../../../platform/files/file';
import { filenameIn, type Imprint } from '../../../platform/pdf/imprint';
import { drawOnThread, PDF_TYPE } from '../../../platform/pdf/threads';
import type { Basis } from '../../agreement/overview/agreement.service';
import type { Particulars, RecordedEvent } from '../../requests/history/recorded-event';
import type { Certificate } from './certificate';

/** What a copy says besides the certificate itself. */
export interface Issue {
  particulars: Particulars;
  /** The last event that its reader may see. */
  head: RecordedEvent;
  /** The Administration that prints it, or whose operator does. */
  issuer: Country;
  basis: Basis;
  imprint: Imprint;
  publicUrl: string;
}

export interface Copy {
  certificate: Certificate;
  issue: Issue;
}

export async function certificateFile(copy: Copy): Promise<DocumentFile> {
  const { superseded, sequence, clearance } = copy.certificate;
  const { imprint, particulars } = copy.issue;
  const suffix = superseded ? `-superseded-${sequence}` : clearance === 'held' ? '-held' : '';
  return {
    filename: filenameIn(imprint, `certificate-${particulars.reference}${suffix}.pdf`),
    type: PDF_TYPE,
    body: await drawOnThread('modules/evidence/certificates/certificate-pdf', copy),
  };
}
