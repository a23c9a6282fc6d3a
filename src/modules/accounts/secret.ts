import { hash, randomBytes } from 'node:crypto';

/** 256 random bits, safe in an address, a header and a cookie. */
export function newSecret(): string {
  return randomBytes(32).toString('base64url');
}

/** What is stored in a secret's place. A random secret cannot be guessed, so a fast hash will do. */
export function digestOfSecret(secret: string): string {
  return hash('sha256', secret);
}
