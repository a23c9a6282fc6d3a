import { createPublicKey, hash, type KeyObject, sign, verify } from 'node:crypto';
import { canonicalJson } from '../../../domain/procedure/canonical-json';

/** Ed25519, both in base64url. The signature covers the canonical JSON of every other field. */
export interface Signed {
  publicKey: string;
  signature: string;
}

export function publicKeyOf(key: KeyObject): string {
  return createPublicKey(key).export({ format: 'jwk' }).x!;
}

/** Short enough to be read out over the telephone. */
export function fingerprintOf(publicKey: string): string {
  return hash('sha256', Buffer.from(publicKey, 'base64url')).slice(0, 32);
}

export function signed<Statement extends object>(
  statement: Statement,
  key: KeyObject,
): Statement & Signed {
  const content = { ...statement, publicKey: publicKeyOf(key) };
  const signature = sign(null, Buffer.from(canonicalJson(content)), key).toString('base64url');
  return { ...content, signature };
}

/** Whether the key that the statement names signed it. Whose key that is, is another question. */
export function isIntact({ signature, ...content }: Signed): boolean {
  try {
    const jwk = { kty: 'OKP', crv: 'Ed25519', x: content.publicKey };
    const key = createPublicKey({ key: jwk, format: 'jwk' });
    const bytes = Buffer.from(signature, 'base64url');
    // Decoding skips stray characters, so a changed text can give the same bytes.
    if (bytes.toString('base64url') !== signature) return false;
    return verify(null, Buffer.from(canonicalJson(content)), key, bytes);
  } catch {
    return false;
  }
}

/** Signed into every statement, so that a sandbox's cannot pass for the real register's. */
export interface Origin {
  installation: string;
  sandbox: boolean;
}
