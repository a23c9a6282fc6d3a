import { createCipheriv, createDecipheriv, createHmac, randomBytes } from 'node:crypto';

// A provider wants its ID token back at sign-out. The key follows from the session's cookie, which
// the database does not hold, so neither the database nor a backup gives the token away.

const NONCE_BYTES = 12;
const TAG_BYTES = 16;

function keyOf(sessionSecret: string): Buffer {
  return createHmac('sha256', sessionSecret).update('id-token').digest();
}

export function encryptIdToken(sessionSecret: string, idToken: string): string {
  const nonce = randomBytes(NONCE_BYTES);
  const cipher = createCipheriv('aes-256-gcm', keyOf(sessionSecret), nonce);
  const parts = [nonce, cipher.update(idToken), cipher.final(), cipher.getAuthTag()];
  return Buffer.concat(parts).toString('base64');
}

export function decryptIdToken(sessionSecret: string, encrypted: string): string {
  const bytes = Buffer.from(encrypted, 'base64');
  const cipher = createDecipheriv(
    'aes-256-gcm',
    keyOf(sessionSecret),
    bytes.subarray(0, NONCE_BYTES),
  );
  cipher.setAuthTag(bytes.subarray(-TAG_BYTES));
  const parts = [cipher.update(bytes.subarray(NONCE_BYTES, -TAG_BYTES)), cipher.final()];
  return Buffer.concat(parts).toString();
}
