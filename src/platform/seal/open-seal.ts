import type { KeyObject, X509Certificate } from 'node:crypto';
import { readFile, stat } from 'node:fs/promises';
import type { BitString } from 'asn1js';
import { Certificate, id_KeyUsage } from 'pkijs';
import { Problem } from '../problems/problem';
import { readPkcs12 } from './pkcs12';
import type { Seal } from './seal';

const MAX_FILE_BYTES = 100_000;
const MIN_RSA_BITS = 2048;
/** P-256, P-384 and P-521, which are the curves that PDF readers check. */
const CURVES = ['prime256v1', 'secp384r1', 'secp521r1'];
/** The bits `digitalSignature` and `nonRepudiation` of a certificate's key usage. */
const SIGNING_USAGES = 0b1100_0000;

async function bytesOf(path: string): Promise<Buffer> {
  const unreadable = ({ code }: NodeJS.ErrnoException): never => {
    throw new Error(code === 'ENOENT' ? 'there is no such file' : 'this user cannot read it');
  };
  const file = await stat(path).catch(unreadable);
  if (!file.isFile()) throw new Error('it is not a file');
  if (file.size > MAX_FILE_BYTES) throw new Error(`it has more than ${MAX_FILE_BYTES} bytes`);
  return readFile(path).catch(unreadable);
}

function checkKey({ asymmetricKeyType: type, asymmetricKeyDetails }: KeyObject): void {
  const { modulusLength = 0, namedCurve = '' } = asymmetricKeyDetails ?? {};
  if (type === 'rsa' ? modulusLength >= MIN_RSA_BITS : CURVES.includes(namedCurve)) return;
  const size = modulusLength ? `${modulusLength} bits` : namedCurve;
  throw new Error(
    `its key (${[type, size].filter(Boolean).join(', ')}) is not supported. ` +
      `Use RSA of ${MIN_RSA_BITS} bits or more, or ECDSA on P-256, P-384 or P-521`,
  );
}

function checkUsage({ extensions }: Certificate): void {
  const usage = extensions?.find(({ extnID }) => extnID === id_KeyUsage);
  const bits = (usage?.parsedValue as BitString | undefined)?.valueBlock.valueHexView;
  if (bits && !((bits[0] ?? 0) & SIGNING_USAGES)) {
    throw new Error('the key usage of its certificate does not allow signing');
  }
}

function nameOf(certificate: X509Certificate): string {
  const { CN, O } = certificate.toLegacyObject().subject ?? {};
  return [CN ?? O ?? certificate.serialNumber].flat().join(', ');
}

function checkDates(certificate: X509Certificate, now: Date): void {
  const [from, to] = [new Date(certificate.validFrom), new Date(certificate.validTo)];
  const named = `the certificate of "${nameOf(certificate)}"`;
  if (now < from) throw new Error(`${named} is not valid before ${from.toISOString()}`);
  if (now > to) throw new Error(`${named} expired on ${to.toISOString()}`);
}

/** From the key's own certificate up to the root. Of a renewed certificate, the latest is taken. */
function chainOf(key: KeyObject, certificates: X509Certificate[]): X509Certificate[] {
  const latestFirst = certificates.toSorted(
    (a, b) => Date.parse(b.validTo) - Date.parse(a.validTo),
  );
  const issuerOf = (issued: X509Certificate): X509Certificate | undefined =>
    latestFirst.find((one) => issued.checkIssued(one) && issued.verify(one.publicKey));
  const chain: X509Certificate[] = [];
  let next = latestFirst.find((one) => one.checkPrivateKey(key));
  for (; next && !chain.includes(next); next = issuerOf(next)) chain.push(next);
  return chain;
}

async function sealIn(path: string, password: string, now: Date): Promise<Seal> {
  const { keys, certificates } = await readPkcs12(await bytesOf(path), password);
  const [key] = keys;
  if (!key || keys.length > 1) {
    throw new Error(`it must hold one private key, and holds ${keys.length}`);
  }
  checkKey(key);
  const chain = chainOf(key, certificates);
  const [own] = chain;
  if (!own) throw new Error('it holds no certificate for its key');
  for (const certificate of chain) checkDates(certificate, now);
  const parsed = Certificate.fromBER(new Uint8Array(own.raw));
  checkUsage(parsed);
  return {
    key,
    certificates: chain.map(({ raw }) => new Uint8Array(raw)),
    issuer: new Uint8Array(parsed.issuer.valueBeforeDecode),
    serialNumber: new Uint8Array(parsed.serialNumber.toBER()),
    holder: nameOf(own),
    validUntil: new Date(Math.min(...chain.map(({ validTo }) => Date.parse(validTo)))),
  };
}

/** Refuses a seal whose signatures a PDF reader would reject, and says why. */
export function openSeal(path: string, password = '', now = new Date()): Promise<Seal> {
  return sealIn(path, password, now).catch(({ message }: Error) => {
    throw new Problem(400, 'bad-setting', `Cannot use --seal-file ${path}: ${message}.`);
  });
}
