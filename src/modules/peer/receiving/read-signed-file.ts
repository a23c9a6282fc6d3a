import { actThatRecords } from '../../../domain/procedure/acts';
import { validate } from '../../../platform/validation/validate';
import { fingerprintOf, isIntact, type Signed } from '../../evidence/signing/signature';
import {
  type Party,
  type RequestEntry,
  SIGNED_FILE_FORMAT,
  type SignedFile,
} from '../../evidence/signing/signed-file';
import { toStation } from '../../stations/check-station';
import { RequestEntryDto, SIGNED_DATA, SignedFileDto } from './signed-file.dto';

/** Why a mail with a signed file is left for an officer. With the first five, nothing was recorded. */
export const SIGNATURE_WARNINGS = [
  'bad-signature',
  'unknown-key',
  'other-addressee',
  'from-sandbox',
  'unusable-file',
  'partly-recorded',
  'agreement-differs',
  'enclosure-differs',
  'passed-on',
] as const;
export type SignatureWarning = (typeof SIGNATURE_WARNINGS)[number];

export interface Reading {
  /** Its `requests` are those that are sound. */
  file: SignedFile;
  isWhole: boolean;
}

function parse(bytes: Buffer): Signed | undefined {
  try {
    return JSON.parse(bytes.toString()) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Nothing in the file is looked at before its signature is known to be the trusted side's. */
export function readSignedFile(
  bytes: Buffer,
  trusted: Party | undefined,
): Reading | SignatureWarning {
  const plain = parse(bytes);
  if (!plain || !isIntact(plain)) return 'bad-signature';
  if (fingerprintOf(plain.publicKey) !== trusted?.key) return 'unknown-key';
  const { value, errors } = validate(SignedFileDto, plain);
  if (errors.length > 0 || value.format !== SIGNED_FILE_FORMAT) return 'unusable-file';
  if (value.from.side !== trusted.side || value.from.key !== trusted.key) return 'unknown-key';
  const requests = value.requests.flatMap((entry) => readEntry(entry) ?? []);
  const madeAt = new Date(value.madeAt).toISOString();
  return {
    file: { ...value, madeAt, requests },
    isWhole: requests.length === value.requests.length,
  };
}

function readEntry(plain: object): RequestEntry | undefined {
  const { value: entry, errors } = validate(RequestEntryDto, plain);
  if (errors.length > 0 || entry.station.country !== entry.requester) return undefined;
  for (const act of entry.acts) {
    const name =
      act.type === 'lodged' || act.type === 'struck-out' ? act.type : actThatRecords(act.type);
    const data = name && validate(SIGNED_DATA[name], act.data);
    if (!data || data.errors.length > 0) return undefined;
    act.data = { ...data.value };
  }
  return { ...entry, station: toStation(entry.station) };
}
