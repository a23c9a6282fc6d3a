import type { Seal } from '../seal/seal';

export const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;
export type LogLevel = (typeof LOG_LEVELS)[number];

/** How this process was started. docs/settings.md describes each setting. */
export abstract class Settings {
  abstract readonly port: number;
  abstract readonly host: string;
  /** An absolute path. The folder may not exist yet when `databaseUrl` is set. */
  abstract readonly dataDir: string;
  /** Absent when the embedded PostgreSQL is used. */
  abstract readonly databaseUrl: string | undefined;
  abstract readonly poolSize: number;
  /** What the database is, once it is open, whatever the flag said. */
  abstract readonly sandbox: boolean;
  /** 0 stops the job. */
  abstract readonly sweepSeconds: number;
  /** Calls a minute from one address. 0 is no limit. */
  abstract readonly rateLimit: number;
  /** No trailing slash. Read it at each use: with port 0 it is known only once the server listens. */
  abstract readonly publicUrl: string;
  /** The addresses or ranges of the proxies whose `X-Forwarded-For` is believed. */
  abstract readonly trustProxy: string[];
  abstract readonly ssoFile: string | undefined;
  abstract readonly smtpUrl: string | undefined;
  abstract readonly mailFrom: string;
  /** An OAuth 2 token endpoint. The client's id and secret are set whenever it is. */
  abstract readonly mailTokenUrl: string | undefined;
  abstract readonly mailClientId: string | undefined;
  abstract readonly mailClientSecret: string | undefined;
  abstract readonly mailScope: string;
  abstract readonly webhookHosts: string[];
  /** As it was given: `proxyFor` reads it. */
  abstract readonly httpsProxy: string | undefined;
  abstract readonly httpProxy: string | undefined;
  abstract readonly noProxy: string[];
  abstract readonly p1546Table: string | undefined;
  /** The address of a tile, with `{z}`, `{x}` and `{y}`. Absent: maps ask no other host. */
  abstract readonly tileUrl: string | undefined;
  /** Set whenever `tileUrl` is. */
  abstract readonly tileAttribution: string | undefined;
  abstract readonly signingKeyFile: string | undefined;
  abstract readonly sealFile: string | undefined;
  /** It has no flag, which would show it in the list of processes. */
  abstract readonly sealPassword: string | undefined;
  /** What `sealFile` holds. Only a server opens it, so that a bad seal stops no other command. */
  abstract readonly seal: Seal | undefined;
  abstract readonly secretsKeyFile: string | undefined;
  /** With these two, the server speaks HTTPS itself. */
  abstract readonly tlsCertFile: string | undefined;
  abstract readonly tlsKeyFile: string | undefined;
  /** How long the account log keeps network addresses. 0 is for ever. */
  abstract readonly addressDays: number;
  /** Where Prometheus metrics are served, apart from the application. Absent: nowhere. */
  abstract readonly metrics: { host: string; port: number } | undefined;
  abstract readonly logLevel: LogLevel;
  /** True under the `demo` command only, which opens nothing but a sandbox. */
  abstract readonly demo: boolean;
}
