import { createHash, sign } from 'node:crypto';
import type { Seal } from './seal';

/** One value in DER. A library's objects would parse and encode the certificates again for each paper. */
function der(tag: number, ...contents: Uint8Array[]): Buffer {
  const body = Buffer.concat(contents);
  const digits: number[] = [];
  for (let rest = body.length; rest > 0; rest >>= 8) digits.unshift(rest & 0xff);
  const length = body.length < 0x80 ? [body.length] : [0x80 | digits.length, ...digits];
  return Buffer.concat([Buffer.from([tag, ...length]), body]);
}

const sequence = (...items: Uint8Array[]): Buffer => der(0x30, ...items);
const octets = (bytes: Uint8Array): Buffer => der(0x04, bytes);
const oid = (hex: string): Buffer => der(0x06, Buffer.from(hex, 'hex'));
const tagged = (number: number, ...items: Uint8Array[]): Buffer => der(0xa0 | number, ...items);
const sorted = (items: Uint8Array[]): Uint8Array[] => items.toSorted(Buffer.compare);
const set = (...items: Uint8Array[]): Buffer => der(0x31, ...sorted(items));

const VERSION_1 = der(0x02, Buffer.of(1));
const DATA = oid('2a864886f70d010701');
const SIGNED_DATA = oid('2a864886f70d010702');
const CONTENT_TYPE = oid('2a864886f70d010903');
const MESSAGE_DIGEST = oid('2a864886f70d010904');
const SIGNING_CERTIFICATE_V2 = oid('2a864886f70d010910022f');
const SHA256 = sequence(oid('608648016503040201'));
const RSA_WITH_SHA256 = sequence(oid('2a864886f70d01010b'), der(0x05));
const ECDSA_WITH_SHA256 = sequence(oid('2a8648ce3d040302'));

/** The identifiers, digests and lengths take under 400 bytes, and an ECDSA signature under 150. */
const FIXED_BYTES = 600;

/** The most bytes that a signature with this seal can take. */
export function roomForSignature({ key, certificates, issuer, serialNumber }: Seal): number {
  const signature = Math.ceil((key.asymmetricKeyDetails?.modulusLength ?? 0) / 8);
  return [...certificates, issuer, serialNumber].reduce(
    (sum, { length }) => sum + length,
    FIXED_BYTES + signature,
  );
}

/**
 * A detached CMS signature (RFC 5652) of a SHA-256 digest, as ETSI EN 319 142-1 wants it: it names
 * its certificate by a digest (RFC 5035), and leaves the time of signing to the PDF.
 */
export function cadesSignature(seal: Seal, digest: Buffer): Buffer {
  const { key, certificates, issuer, serialNumber } = seal;
  const certificateId = sequence(octets(createHash('sha256').update(certificates[0]!).digest()));
  const attributes = [
    sequence(CONTENT_TYPE, set(DATA)),
    sequence(MESSAGE_DIGEST, set(octets(digest))),
    sequence(SIGNING_CERTIFICATE_V2, set(sequence(sequence(certificateId)))),
  ];
  const signer = sequence(
    VERSION_1,
    sequence(issuer, serialNumber),
    SHA256,
    tagged(0, ...sorted(attributes)),
    key.asymmetricKeyType === 'rsa' ? RSA_WITH_SHA256 : ECDSA_WITH_SHA256,
    octets(sign('sha256', set(...attributes), key)),
  );
  const chain = tagged(0, ...sorted(certificates));
  const signed = sequence(VERSION_1, set(SHA256), sequence(DATA), chain, set(signer));
  return sequence(SIGNED_DATA, tagged(0, signed));
}
