import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { get } from 'node:https';
import type { AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import { packagePath } from '../../src/platform/settings/package-root';
import { makeCertificate } from '../notices/certificate';
import { until } from '../support/until';

const nginx = ['nginx', '/usr/sbin/nginx'].find((name) => spawnSync(name, ['-v']).status === 0);

async function listening(server = createServer()) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { server, port: (server.address() as AddressInfo).port };
}

(nginx ? test : test.skip)(
  "the manual's nginx logs that the server failed, but no address that holds a secret",
  async () => {
    const failing = await listening(createServer((asked) => asked.destroy()));
    const { server: probe, port } = await listening();
    probe.close();
    const { file, cert } = makeCertificate();
    const folder = dirname(file);
    const manual = readFileSync(packagePath('docs', 'deployment.md'), 'utf8');
    const example = /```nginx\n(.*?)```/s
      .exec(manual)![1]
      .replace('listen 443', `listen 127.0.0.1:${port}`)
      .replaceAll(':3000', `:${failing.port}`)
      .replace('/etc/ssl/coordination.pem', 'cert.pem')
      .replace('/etc/ssl/coordination.key', 'key.pem');
    const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi']
      .map((kind) => `${kind}_temp_path temporary;`)
      .join(' ');
    writeFileSync(
      join(folder, 'nginx.conf'),
      `${process.getuid?.() === 0 ? 'user root;' : ''}
       daemon off; master_process off; pid pid; error_log log; events {}
       http { access_log log; ${temporary} ${example} }`,
    );
    const statusOf = (path: string) =>
      new Promise((resolve) => {
        get({ host: '127.0.0.1', port, path, ca: cert, agent: false }, (answer) =>
          resolve(answer.resume().statusCode),
        ).on('error', () => resolve(undefined));
      });

    const child = spawn(nginx!, ['-p', folder, '-c', 'nginx.conf', '-e', 'log'], {
      stdio: 'inherit',
    });
    const ended = once(child, 'exit');
    try {
      await until(() => statusOf('/api/v1/requests'));
      for (const path of [
        '/api/v1/calendar.ics?token=SECRET',
        '/bidasoa/api/v1/calendar.ics?token=SECRET',
        '/certificates/FR-2027-000001/SECRET',
        '/sign-in/fr?code=SECRET',
        '/api/v1/certificates/FR-2027-000001/SECRET',
      ]) {
        expect(await statusOf(path)).toBe(502);
      }
    } finally {
      child.kill();
      failing.server.close();
      await ended;
    }
    const log = readFileSync(join(folder, 'log'), 'utf8');
    expect(log).toContain('/api/v1/requests');
    expect(log).not.toContain('SECRET');
  },
);
