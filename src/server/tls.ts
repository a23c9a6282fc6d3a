import { createPrivateKey, X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { SecureContextOptions } from 'node:tls';
import { Problem } from '../platform/problems/problem';
import type { Settings } from '../platform/settings/settings';

/** Fastify's options for HTTPS, or none if the server has no certificate. */
export function tlsOptions({ tlsCertFile, tlsKeyFile }: Settings): {
  https?: SecureContextOptions;
} {
  if (!tlsCertFile || !tlsKeyFile) return {};
  try {
    const https = { cert: readFileSync(tlsCertFile), key: readFileSync(tlsKeyFile) };
    // Node takes an empty file for no certificate at all, and would fail each connection instead.
    if (!new X509Certificate(https.cert).checkPrivateKey(createPrivateKey(https.key))) {
      throw new Error('the key is that of another certificate');
    }
    return { https };
  } catch (error) {
    const detail = `--tls-cert-file and --tls-key-file must be a certificate and its key, in PEM and with no passphrase: ${(error as Error).message}.`;
    throw new Problem(400, 'bad-setting', detail);
  }
}
