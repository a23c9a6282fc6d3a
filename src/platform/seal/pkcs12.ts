import { createPrivateKey, type KeyObject, X509Certificate } from 'node:crypto';
import type { OctetString } from 'asn1js';
import * as pki from 'pkijs';

const PBES2 = '1.2.840.113549.1.5.13';

export interface Pkcs12 {
  keys: KeyObject[];
  certificates: X509Certificate[];
}

function partsOf(bytes: Uint8Array): { pfx: pki.PFX; ciphers: string[] } {
  try {
    const pfx = pki.PFX.fromBER(new Uint8Array(bytes));
    const safe = pki.AuthenticatedSafe.fromBER((pfx.authSafe.content as OctetString).getValue());
    const ciphers = safe.safeContents
      .filter(({ contentType }) => contentType === pki.ContentInfo.ENCRYPTED_DATA)
      .map(({ content }) => new pki.EncryptedData({ schema: content }).encryptedContentInfo)
      .map(({ contentEncryptionAlgorithm }) => contentEncryptionAlgorithm.algorithmId);
    return { pfx, ciphers };
  } catch {
    throw new Error('it is not a PKCS #12 file (.p12 or .pfx)');
  }
}

async function bagsOf(pfx: pki.PFX, password: ArrayBuffer): Promise<pki.SafeBag[]> {
  // Without a checksum that pkijs knows, a wrong password shows when it decrypts nothing.
  const checksum = pfx.macData?.mac.digestAlgorithm.algorithmId;
  const checkIntegrity = checksum !== undefined && 'name' in pki.getAlgorithmByOID(checksum);
  await pfx.parseInternalValues({ password, checkIntegrity });
  const safe = pfx.parsedValue!.authenticatedSafe!;
  await safe.parseInternalValues({ safeContents: safe.safeContents.map(() => ({ password })) });
  const contents = safe.parsedValue.safeContents as { value: pki.SafeContents }[];
  return contents.flatMap(({ value }) => value.safeBags);
}

/** Throws an error that says what is wrong with the file. */
export async function readPkcs12(bytes: Uint8Array, password: string): Promise<Pkcs12> {
  const { pfx, ciphers } = partsOf(bytes);
  if (ciphers.some((cipher) => cipher !== PBES2)) {
    throw new Error(
      'it is encrypted with RC2 or triple DES. Export it again with AES, as docs/seals.md shows',
    );
  }
  const found: Pkcs12 = { keys: [], certificates: [] };
  try {
    for (const { bagValue } of await bagsOf(pfx, new TextEncoder().encode(password).buffer)) {
      if (bagValue instanceof pki.CertBag) {
        const { valueHexView } = (bagValue.certValue as OctetString).valueBlock;
        found.certificates.push(new X509Certificate(valueHexView));
      }
      if (bagValue instanceof pki.PKCS8ShroudedKeyBag || bagValue instanceof pki.PrivateKeyInfo) {
        const key = Buffer.from(bagValue.toSchema().toBER());
        const passphrase = password;
        found.keys.push(createPrivateKey({ key, format: 'der', type: 'pkcs8', passphrase }));
      }
    }
  } catch {
    throw new Error(
      password
        ? 'BIDASOA_SEAL_PASSWORD is not its password, or the file is damaged'
        : 'it needs its password, and BIDASOA_SEAL_PASSWORD is not set',
    );
  }
  return found;
}
