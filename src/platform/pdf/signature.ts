import { createHash } from 'node:crypto';
import { cadesSignature, roomForSignature } from '../seal/cades';
import type { Seal } from '../seal/seal';
import type { Paper } from './paper';

/** Stands for each number of the byte range, which is known only once the file is written. */
const UNKNOWN = 9_999_999_999;

/** Invisible fields are printable and locked by custom, and PDF/A requires the first. */
const PRINT_AND_LOCKED = 132;

/** What a signature needs of pdfkit, which has no such feature. */
interface Internals {
  _root: { data: object };
  _objectStreams: unknown;
  endAcroForm(): void;
}

export interface Signing {
  seal: Seal;
  at: Date;
  /** What a PDF reader shows beside the seal's holder. */
  reason: string;
}

/** Returns where in the file the signature's dictionary begins. */
function addField({ pdf, tags }: Paper, { seal, at, reason }: Signing): number {
  const internals = pdf as unknown as Internals;
  // pdfkit writes a plain string as a name, and a String object as a text.
  const signature = pdf.ref({
    ByteRange: [0, UNKNOWN, UNKNOWN, UNKNOWN],
    Contents: new Uint8Array(roomForSignature(seal)),
    Type: 'Sig',
    Filter: 'Adobe.PPKLite',
    SubFilter: 'ETSI.CAdES.detached',
    M: at,
    Reason: new String(reason),
  });
  // The dictionary is filled in afterwards, so it must stay out of the compressed streams.
  const streams = internals._objectStreams;
  internals._objectStreams = undefined;
  signature.end(undefined);
  internals._objectStreams = streams;

  pdf.switchToPage(0);
  const names = { T: new String('Seal'), TU: new String(seal.holder) };
  const field = { Subtype: 'Widget', FT: 'Sig', F: PRINT_AND_LOCKED, V: signature, ...names };
  tags.within('Form', () => tags.annotate([0, 0, 0, 0], { ...field, P: pdf.page.dictionary }));
  Object.assign(internals._root.data, {
    AcroForm: { Fields: [pdf.page.annotations.at(-1)], SigFlags: 3 },
    Extensions: { ESIC: { BaseVersion: '1.7', ExtensionLevel: 2 } },
  });
  // pdfkit would finish the form as one of its own, whose appearances PDF/A forbids.
  internals.endAcroForm = () => undefined;
  return (signature as unknown as { offset: number }).offset;
}

/** Closes a paper with a PAdES signature of level B-B, which covers every byte but its own. */
export async function closeSealed(paper: Paper, signing: Signing): Promise<Buffer> {
  const offset = addField(paper, signing);
  const file = await paper.close();
  const rangeStart = file.indexOf('[', offset) + 1;
  const rangeEnd = file.indexOf(']', rangeStart);
  const start = file.indexOf('<', rangeEnd);
  const end = file.indexOf('>', start) + 1;
  const range = [0, start, end, file.length - end].join(' ');
  file.write(range.padEnd(rangeEnd - rangeStart), rangeStart);
  const digest = createHash('sha256').update(file.subarray(0, start)).update(file.subarray(end));
  file.write(cadesSignature(signing.seal, digest.digest()).toString('hex'), start + 1);
  return file;
}
