import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { ImapFlow } from 'imapflow';
import { makeCertificate } from '../notices/certificate';
import { until } from '../support/until';

const PROGRAM = '/usr/sbin/dovecot';
/** It is also the access token that Dovecot takes. */
export const PASSWORD = 'p@ss/word';

/** The configuration below is that of Dovecot 2.3, which Debian 12 has. */
export const hasDovecot =
  existsSync(PROGRAM) && execFileSync(PROGRAM, ['--version']).toString().startsWith('2.3');

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Debian's Dovecot on loopback, with TLS only. Any user has a mailbox of its own. */
export async function startDovecot() {
  const folder = mkdtempSync(join(tmpdir(), 'bidasoa-dovecot-'));
  chmodSync(folder, 0o755);
  mkdirSync(join(folder, 'mail'));
  chmodSync(join(folder, 'mail'), 0o777);
  const { cert, key } = makeCertificate();
  writeFileSync(join(folder, 'cert.pem'), cert);
  writeFileSync(join(folder, 'key.pem'), key);
  const port = await freePort();
  const { uid, gid, username } = userInfo();
  const group = execFileSync('id', ['-gn']).toString().trim();
  const accounts = `default_login_user = ${username}\ndefault_internal_user = ${username}\ndefault_internal_group = ${group}`;
  const file = join(folder, 'dovecot.conf');
  writeFileSync(
    file,
    `base_dir = ${folder}/run
    state_dir = ${folder}/state
    log_path = ${folder}/log
    protocols = imap
    listen = 127.0.0.1
    ssl = required
    ssl_cert = <${folder}/cert.pem
    ssl_key = <${folder}/key.pem
    auth_mechanisms = plain xoauth2
    auth_failure_delay = 0
    first_valid_uid = 1
    mail_location = maildir:~/Maildir
    mail_fsync = never
    ${uid === 0 ? '' : accounts}
    passdb {
      driver = static
      args = password=${PASSWORD} nodelay=y
    }
    userdb {
      driver = static
      args = uid=${uid || 65534} gid=${gid || 65534} home=${folder}/mail/%u
    }
    service anvil {
      chroot =
      unix_listener anvil-auth-penalty {
        mode = 0
      }
    }
    service imap-login {
      chroot =
      inet_listener imap {
        port = 0
      }
      inet_listener imaps {
        port = ${port}
      }
    }
    `,
  );

  /** A mail program, as somebody who shares the mailbox would use it. */
  async function asUser<Result>(user: string, work: (client: ImapFlow) => Promise<Result>) {
    const auth = { user, pass: PASSWORD };
    const client = new ImapFlow({
      host: '127.0.0.1',
      port,
      secure: true,
      tls: { ca: cert },
      auth,
      logger: false,
    });
    client.on('error', () => undefined);
    await client.connect();
    return work(client).finally(() => client.logout());
  }

  const server = spawn(PROGRAM, ['-F', '-c', file], { stdio: 'inherit' });
  await until(() => asUser('nobody', async () => true).catch(() => false));
  return {
    asUser,
    urlOf: (user: string, { password = PASSWORD, name = '' } = {}) =>
      `imaps://${encodeURIComponent(user)}:${encodeURIComponent(password)}@127.0.0.1:${port}/${name}`,
    async stop() {
      server.kill();
      await once(server, 'exit');
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
