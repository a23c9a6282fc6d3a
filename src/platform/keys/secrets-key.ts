import {
  createCipheriv,
  createDecipheriv,
  hash,
  hkdfSync,
  type KeyObject,
  randomBytes,
} from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Injectable, Logger } from '@nestjs/common';
import { Problem } from '../problems/problem';
import { Settings } from '../settings/settings';
import { createKeyFile } from './key-file';
import { readSigningKey, signingKey, signingKeyPath } from './signing-key';

const CIPHER = 'aes-256-gcm';
const [NONCE_BYTES, TAG_BYTES] = [12, 16];
const MAX_KEYS = 10;

/** What is stored begins with this, which says which key opens it. */
function prefixOf(key: Buffer): string {
  return `${CIPHER}:${hash('sha256', key).slice(0, 16)}:`;
}

function encrypt(key: Buffer, secret: string): string {
  const nonce = randomBytes(NONCE_BYTES);
  const cipher = createCipheriv(CIPHER, key, nonce);
  const parts = [nonce, cipher.update(secret), cipher.final(), cipher.getAuthTag()];
  return prefixOf(key) + Buffer.concat(parts).toString('base64url');
}

function decrypt(key: Buffer, stored: string): string {
  const bytes = Buffer.from(stored.slice(prefixOf(key).length), 'base64url');
  const nonce = bytes.subarray(0, NONCE_BYTES);
  const decipher = createDecipheriv(CIPHER, key, nonce, { authTagLength: TAG_BYTES });
  decipher.setAuthTag(bytes.subarray(-TAG_BYTES));
  const secret = decipher.update(bytes.subarray(NONCE_BYTES, -TAG_BYTES));
  return Buffer.concat([secret, decipher.final()]).toString();
}

/** Instances already share the signing key, so they come to the same key with no new setting. */
function derivedFrom(signing: KeyObject): Buffer {
  const seed = Buffer.from(signing.export({ format: 'jwk' }).d!, 'base64url');
  return Buffer.from(hkdfSync('sha256', seed, '', 'bidasoa secrets key', 32));
}

/**
 * Encrypts the secrets that the server must read back. The file's first key encrypts, and any of
 * them decrypts. It is read at each use, so a key that is put back works without a restart.
 */
@Injectable()
export class SecretsKey {
  private readonly logger = new Logger('Secrets');
  private hasWarned = false;

  constructor(private readonly settings: Settings) {}

  get path(): string {
    return this.settings.secretsKeyFile ?? join(this.settings.dataDir, 'secrets.key');
  }

  async encrypt(secret: string): Promise<string> {
    return encrypt(await this.current(), secret);
  }

  /** Undefined if no key here opens it. What an earlier release stored in the clear is given as it is. */
  async decrypt(stored: string): Promise<string | undefined> {
    if (!stored.startsWith(`${CIPHER}:`)) return stored;
    try {
      const kept = await this.read();
      const signing = kept ? undefined : await readSigningKey(signingKeyPath(this.settings));
      const keys = kept ?? (signing ? [derivedFrom(signing)] : []);
      const key = keys.find((each) => stored.startsWith(prefixOf(each)));
      if (key && !kept) await this.keep(key);
      return key && decrypt(key, stored);
    } catch {
      return undefined;
    }
  }

  async isUnderCurrentKey(stored: string): Promise<boolean> {
    return stored.startsWith(prefixOf(await this.current()));
  }

  /** The keys in the file, or undefined if there is no such file yet. */
  async read(): Promise<Buffer[] | undefined> {
    const text = await readFile(this.path, 'utf8').catch(({ code }: NodeJS.ErrnoException) => {
      if (code !== 'ENOENT') throw this.unusable(`reading it gave ${code}.`);
    });
    if (text === undefined) return undefined;
    const lines = text.trim().split(/\s+/);
    if (lines.length > MAX_KEYS || !lines.every((line) => /^[\da-f]{64}$/i.test(line))) {
      throw this.unusable(`it must have 1 to ${MAX_KEYS} lines of 64 hexadecimal digits.`);
    }
    return lines.map((line) => Buffer.from(line, 'hex'));
  }

  private async current(): Promise<Buffer> {
    const kept = await this.read();
    if (kept) return kept[0]!;
    const key = derivedFrom(await signingKey(this.settings));
    await this.keep(key);
    return key;
  }

  /** The file lets the signing key be replaced. On a read-only disk the key is derived at each use. */
  private async keep(key: Buffer): Promise<void> {
    const outcome = await createKeyFile(this.path, `${key.toString('hex')}\n`).then(
      () => 'It has been written there. Keep a copy, and give every instance the same.',
      ({ code }: NodeJS.ErrnoException) =>
        `Writing it there gave ${code}, so the secrets would be lost with that signing key. Do not replace it until the file exists.`,
    );
    if (this.hasWarned) return;
    this.hasWarned = true;
    this.logger.warn({
      msg: `There was no secrets key at ${this.path}, so one is derived from ${signingKeyPath(this.settings)}. ${outcome}`,
    });
  }

  private unusable(cause: string): Problem {
    const detail = `The secrets key ${this.path} (--secrets-key-file) cannot be used: ${cause}`;
    return new Problem(503, 'secrets-key-unusable', detail);
  }
}
