import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../support/scratch';

/** A new certificate for 127.0.0.1 and a made-up name, as its own authority. `file` is for NODE_EXTRA_CA_CERTS. */
export function makeCertificate() {
  const cwd = scratchFolder();
  const options = `req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=127.0.0.1
    -addext subjectAltName=IP:127.0.0.1,DNS:idp.example.test -keyout key.pem -out cert.pem`;
  execFileSync('openssl', options.split(/\s+/), { cwd, stdio: 'pipe' });
  const file = join(cwd, 'cert.pem');
  return { file, cert: readFileSync(file), key: readFileSync(join(cwd, 'key.pem')) };
}
