import { createPrivateKey, generateKeyPairSync, type KeyObject } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Problem } from '../problems/problem';
import type { Settings } from '../settings/settings';
import { createKeyFile } from './key-file';

export function signingKeyPath({ signingKeyFile, dataDir }: Settings): string {
  return signingKeyFile ?? join(dataDir, 'signing-key.pem');
}

function unusable(path: string, cause: string): Problem {
  return new Problem(
    503,
    'signing-key-unusable',
    `The signing key ${path} (--signing-key-file) cannot be used: ${cause}`,
  );
}

/** Undefined if there is no such file yet. */
export async function readSigningKey(path: string): Promise<KeyObject | undefined> {
  let key: KeyObject;
  try {
    key = createPrivateKey(await readFile(path));
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT') return undefined;
    throw unusable(path, syscall ? `reading it gave ${code}.` : 'it is not a private key in PEM.');
  }
  if (key.asymmetricKeyType !== 'ed25519') throw unusable(path, 'it is not an Ed25519 key.');
  return key;
}

async function createSigningKey(path: string): Promise<void> {
  const pem = generateKeyPairSync('ed25519').privateKey.export({ type: 'pkcs8', format: 'pem' });
  await createKeyFile(path, pem).catch(({ code }: NodeJS.ErrnoException) => {
    throw unusable(path, `creating it gave ${code}.`);
  });
}

/** The server's key, made on first use. It is a file so that the database alone cannot sign. */
export async function signingKey(settings: Settings): Promise<KeyObject> {
  const path = signingKeyPath(settings);
  const existing = await readSigningKey(path);
  if (existing) return existing;
  await createSigningKey(path);
  const created = await readSigningKey(path);
  if (!created) throw unusable(path, 'it leads nowhere.');
  return created;
}
