import { createPrivateKey, generateKeyPairSync, type KeyObject, randomUUID } from 'node:crypto';
import { link, mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { Problem } from '../../../platform/problems/problem';
import type { Settings } from '../../../platform/settings/settings';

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

/** A hard link appears whole and only once, so instances that start together share one key. */
async function createSigningKey(path: string): Promise<void> {
  const pem = generateKeyPairSync('ed25519').privateKey.export({ type: 'pkcs8', format: 'pem' });
  const draft = `${path}.${randomUUID()}`;
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(draft, pem, { mode: 0o600, flush: true });
    await link(draft, path);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code !== 'EEXIST') throw unusable(path, `creating it gave ${code}.`);
  } finally {
    await rm(draft, { force: true }).catch(() => undefined);
  }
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
