import { readFileSync } from 'node:fs';
import { SETTING_NAMES } from '../../src/platform/settings/definitions';
import { packagePath } from '../../src/platform/settings/package-root';
import { flagOf, readSettings, variablesOf } from '../../src/platform/settings/read-settings';
import { VERSION } from '../../src/platform/settings/version';
import { runCli } from '../support/cli';

test('no setting is required, and the defaults expose nothing', () => {
  expect(readSettings({})).toMatchObject({
    port: 3000,
    host: '127.0.0.1',
    sweepSeconds: 60,
    sandbox: false,
    demo: false,
    trustProxy: [],
    metrics: undefined,
    smtpUrl: undefined,
  });
});

test('a flag wins over its variable, which wins over the common one', () => {
  const variables = { PORT: '1', BIDASOA_PORT: '2' };
  expect(readSettings({ flags: { port: '3' }, variables }).port).toBe(3);
  expect(readSettings({ variables }).port).toBe(2);
  expect(readSettings({ variables: { ...variables, BIDASOA_PORT: '' } }).port).toBe(1);
});

test('lists, addresses and URLs are read as people write them', () => {
  const variables = {
    BIDASOA_PUBLIC_URL: 'https://coordination.example.org/',
    BIDASOA_TRUST_PROXY: '10.0.0.0/8, ::1',
    BIDASOA_METRICS: '9464',
    BIDASOA_MAIL_FROM: 'Bidasoa <no-reply@example.org>',
    DATABASE_URL: 'postgres://bidasoa@/bidasoa?host=/run/postgresql',
  };
  expect(readSettings({ variables })).toMatchObject({
    publicUrl: 'https://coordination.example.org',
    trustProxy: ['10.0.0.0/8', '::1'],
    metrics: { host: '127.0.0.1', port: 9464 },
  });
  expect(readSettings({ flags: { metrics: '[::1]:1' } }).metrics).toEqual({ host: '::1', port: 1 });
});

test.each([
  ['port', '65536'],
  ['port', '3e3'],
  ['host', 'http://localhost'],
  ['dataDir', packagePath('package.json')],
  ['databaseUrl', 'mysql://localhost/bidasoa'],
  ['poolSize', '1'],
  ['sandbox', 'maybe'],
  ['sweepSeconds', '-1'],
  ['rateLimit', 'many'],
  ['publicUrl', 'example.org'],
  ['publicUrl', 'https://example.org/?a'],
  ['publicUrl', 'https://example.org/a;b'],
  ['publicUrl', 'https://example.org//a'],
  ['publicUrl', 'https://example.org/api/'],
  ['trustProxy', '10.0.0.0/33'],
  ['smtpUrl', 'localhost:25'],
  ['mailFrom', 'a@example.org\r\nBcc: b@example.org'],
  ['webhookHosts', 'https://hooks.example.org'],
  ['p1546Table', 'absent.csv'],
  ['tileUrl', 'ftp://tiles.example.org/{z}/{x}/{y}.png'],
  ['tileUrl', 'https://tiles.example.org/{z}/{x}.png'],
  ['tileUrl', 'https://tiles.example.org/{z}/{x}/{y}.png?key={key}'],
  ['tileUrl', 'https://{s}.example.org/{z}/{x}/{y}.png'],
  ['tileUrl', 'https://example.org;script-src/{z}/{x}/{y}.png'],
  ['tileUrl', 'https://me:secret@example.org/{z}/{x}/{y}.png'],
  ['tileAttribution', 'Two\nlines'],
  ['tileAttribution', 'x'.repeat(201)],
  ['metrics', 'true'],
  ['logLevel', 'loud'],
] as const)('a bad %s (%j) is named as it was given', (name, text) => {
  const [variable] = variablesOf(name);
  expect(() => readSettings({ flags: { [name]: text } })).toThrow(`${flagOf(name)} must`);
  expect(() => readSettings({ variables: { [variable]: text } })).toThrow(`${variable} must`);
});

test('a tile server is not taken without its credit', () => {
  const tileUrl = 'https://tiles.example.org:8443/wmts?level={z}&column={x}&row={-y}';
  expect(() => readSettings({ flags: { tileUrl } })).toThrow('--tile-attribution or');
  const flags = { tileUrl, tileAttribution: '© IGN' };
  expect(readSettings({ flags })).toMatchObject(flags);
});

test('bad settings stop the start, are all named, and their passwords are not repeated', async () => {
  const env = { BIDASOA_SMTP_URL: 'imap://me:hunter2@localhost' };
  const { code, stderr } = await runCli(['serve', '--port', 'abc'], { env });
  expect(code).toBe(1);
  expect(stderr).toMatch(/^--port must .*\nBIDASOA_SMTP_URL must .*\n$/);
  expect(stderr).not.toContain('hunter2');
});

test('the help and the manual list every setting', async () => {
  const { stdout } = await runCli(['serve', '--help']);
  const manual = readFileSync(packagePath('docs', 'settings.md'), 'utf8');
  for (const flag of SETTING_NAMES.map(flagOf)) {
    expect(stdout).toContain(flag);
    expect(manual).toContain(`\`${flag}`);
  }
});

test('--version prints the version', async () => {
  expect(await runCli(['--version'])).toEqual({ code: 0, stdout: `${VERSION}\n`, stderr: '' });
});
