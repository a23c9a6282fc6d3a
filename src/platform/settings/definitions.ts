import { resolve } from 'node:path';
import * as parse from './parsers';
import { LOG_LEVELS, type Settings } from './settings';
import { ssoFile } from './sso-file';

export type SettingName = Exclude<keyof Settings, 'demo' | 'sealPassword' | 'seal'>;

interface Definition<T> {
  /** What follows the flag in the help. A switch has none. */
  argument?: string;
  help: string;
  /** A variable that works as everywhere, read when the `BIDASOA_` one is not set. */
  commonVariable?: string | string[];
  fallback?: string;
  parse: parse.Parser<T>;
}

export const DEFINITIONS: { [Name in SettingName]: Definition<Settings[Name]> } = {
  port: {
    argument: 'number',
    help: 'port to listen on; 0 takes a free one',
    commonVariable: 'PORT',
    fallback: '3000',
    parse: parse.wholeNumber(0, 65535),
  },
  host: {
    argument: 'address',
    help: 'address to listen on',
    fallback: '127.0.0.1',
    parse: parse.hostName,
  },
  dataDir: {
    argument: 'dir',
    help: 'folder of the embedded PostgreSQL and of the keys',
    fallback: '.bidasoa/data',
    parse: parse.folder,
  },
  databaseUrl: {
    argument: 'url',
    help: 'an outside PostgreSQL, 15 or later, instead of the embedded one',
    commonVariable: 'DATABASE_URL',
    parse: parse.urlWith('postgres', 'postgresql'),
  },
  poolSize: {
    argument: 'number',
    help: 'most connections to PostgreSQL',
    fallback: '10',
    parse: parse.wholeNumber(2, 200),
  },
  sandbox: {
    help: 'create the database as a sandbox, whose legal clock can be moved',
    fallback: 'false',
    parse: parse.yesOrNo,
  },
  sweepSeconds: {
    argument: 'seconds',
    help: 'time between two looks at due deadlines; 0 stops the job',
    fallback: '60',
    parse: parse.wholeNumber(0, 86_400),
  },
  rateLimit: {
    argument: 'per-minute',
    help: 'API calls a minute from one address; 0 is no limit',
    fallback: '6000',
    parse: parse.wholeNumber(0, 1_000_000_000),
  },
  publicUrl: {
    argument: 'url',
    help: 'the address at which users reach the server, for links',
    fallback: '',
    parse: (text) => text && parse.publicUrl(text),
  },
  trustProxy: {
    argument: 'addresses',
    help: 'reverse proxies whose X-Forwarded-For is believed, separated by commas',
    fallback: '',
    parse: parse.listOf(parse.addressRange),
  },
  ssoFile: {
    argument: 'file',
    help: 'the OpenID Connect provider of each Administration, as JSON',
    parse: ssoFile,
  },
  smtpUrl: {
    argument: 'url',
    help: 'the mail server; without it no mail is sent',
    parse: parse.urlWith('smtp', 'smtps'),
  },
  mailFrom: {
    argument: 'address',
    help: 'the sender of mail',
    fallback: 'bidasoa@localhost',
    parse: parse.mailbox,
  },
  mailTokenUrl: {
    argument: 'url',
    help: 'the OAuth 2 token endpoint, for a mail server’s URL with a user and no password',
    parse: parse.urlForSecrets,
  },
  mailClientId: {
    argument: 'id',
    help: 'the client’s id at that endpoint',
    parse: parse.lineOfText(200),
  },
  mailClientSecret: {
    argument: 'secret',
    help: 'the client’s secret; the variable keeps it out of the process list',
    parse: parse.lineOfText(1000),
  },
  mailScope: {
    argument: 'scope',
    help: 'the scope that is asked for',
    fallback: 'https://outlook.office365.com/.default',
    parse: parse.lineOfText(1000),
  },
  webhookHosts: {
    argument: 'hosts',
    help: 'the only hosts that webhooks may call, separated by commas',
    fallback: '',
    parse: parse.listOf(parse.hostPattern),
  },
  httpsProxy: {
    argument: 'url',
    help: 'the outbound proxy for https addresses',
    commonVariable: ['https_proxy', 'HTTPS_PROXY'],
    parse: String,
  },
  httpProxy: {
    argument: 'url',
    help: 'the outbound proxy for http addresses',
    commonVariable: ['http_proxy', 'HTTP_PROXY'],
    parse: String,
  },
  noProxy: {
    argument: 'hosts',
    help: 'hosts that are reached without the proxy, separated by commas',
    commonVariable: ['no_proxy', 'NO_PROXY'],
    fallback: '',
    parse: parse.listOf(String),
  },
  p1546Table: {
    argument: 'file',
    help: 'the tabulated curves of ITU-R P.1546, for screening',
    parse: parse.readableFile,
  },
  tileUrl: {
    argument: 'url',
    help: 'a tile server for the maps, such as https://tiles.example.org/{z}/{x}/{y}.png',
    parse: parse.tileUrl,
  },
  tileAttribution: {
    argument: 'text',
    help: 'the credit that the tile server asks for, shown under every map',
    parse: parse.lineOfText(200),
  },
  signingKeyFile: {
    argument: 'file',
    help: 'the key that signs checkpoints and archives; by default in the data folder',
    parse: (text) => resolve(text),
  },
  sealFile: {
    argument: 'file',
    help: 'a PKCS #12 file that seals certificates and letters; its password is BIDASOA_SEAL_PASSWORD',
    parse: (text) => resolve(text),
  },
  secretsKeyFile: {
    argument: 'file',
    help: 'the key that encrypts second factors and webhook secrets; by default in the data folder',
    parse: (text) => resolve(text),
  },
  tlsCertFile: {
    argument: 'file',
    help: 'a certificate and its chain in PEM, to serve HTTPS',
    parse: parse.readableFile,
  },
  tlsKeyFile: {
    argument: 'file',
    help: 'the private key of that certificate, in PEM',
    parse: parse.readableFile,
  },
  addressDays: {
    argument: 'days',
    help: 'how long the account log keeps network addresses; 0 is for ever',
    fallback: '0',
    parse: parse.wholeNumber(0, 36_500),
  },
  metrics: {
    argument: '[host:]port',
    help: 'serve Prometheus metrics there, on 127.0.0.1 unless a host is given',
    parse: parse.listeningAddress,
  },
  logLevel: {
    argument: 'level',
    help: LOG_LEVELS.join(', '),
    fallback: 'info',
    parse: parse.oneOf(LOG_LEVELS),
  },
};

export const SETTING_NAMES = Object.keys(DEFINITIONS) as SettingName[];
