import { accessSync, constants, statSync } from 'node:fs';
import { isIP } from 'node:net';
import { resolve } from 'node:path';
import { isLoopback } from './loopback';

/** Reads a setting's text, or throws an error that completes "The setting …". */
export type Parser<T> = (text: string) => T;

export function wholeNumber(min: number, max: number): Parser<number> {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new Error(`must be a whole number from ${min} to ${max}, not "${text}"`);
  };
}

export function oneOf<T extends string>(values: readonly T[]): Parser<T> {
  return (text) => {
    if (values.includes(text as T)) return text as T;
    throw new Error(`must be one of ${values.join(', ')}, not "${text}"`);
  };
}

export const yesOrNo: Parser<boolean> = (text) =>
  ['true', '1'].includes(oneOf(['true', 'false', '1', '0'])(text));

/** The text is never repeated in the error, as it may hold a password. */
export function urlWith(...schemes: string[]): Parser<string> {
  return (text) => {
    // PostgreSQL's URLs may leave the host out, for a socket named in the query.
    const parsable = URL.canParse(text.replace('@/', '@localhost/'));
    if (parsable && schemes.some((scheme) => text.startsWith(`${scheme}://`))) return text;
    const starts = schemes.map((scheme) => `${scheme}://`).join(' or ');
    throw new Error(`must be a URL that starts with ${starts}`);
  };
}

export const imapUrl: Parser<string> = (text) => {
  const { hostname, username, password, pathname } = new URL(urlWith('imaps', 'imap')(text));
  if (!hostname || !username)
    throw new Error('must name a user and a host, as imaps://user:password@host');
  try {
    [username, password, pathname].forEach(decodeURIComponent);
  } catch {
    throw new Error('must have its user, password and folder percent-encoded, with %25 for a %');
  }
  return text;
};

export const publicUrl: Parser<string> = (text) => {
  const url = new URL(urlWith('http', 'https')(text));
  if (url.username || url.search || url.hash) {
    throw new Error('must have no user name, query or fragment');
  }
  const path = url.pathname.replace(/\/+$/, '');
  // The path goes into a cookie and into the pages as it is.
  if (path.length > 200 || !/^(\/[\w.~-]+)*$/.test(path)) {
    throw new Error('must have a path of at most 200 plain letters, digits and "/-_.~", if any');
  }
  if (/^\/(api(\/v1(\/.*)?)?|assets|docs|health)$/.test(path)) {
    throw new Error(`must not have the path ${path}, which is one of the server's own`);
  }
  return url.origin + path;
};

/** Its origin goes into the Content-Security-Policy, which can name neither IPv6 nor several hosts. */
export const tileUrl: Parser<string> = (text) => {
  if (text.length > 1000) throw new Error('must have at most 1000 characters');
  if (!/^https?:\/\/[a-z\d.-]+(:\d+)?\//i.test(urlWith('http', 'https')(text))) {
    throw new Error('must name one host, by its name or IPv4 address, with no user name');
  }
  const places = text.replace('{-y}', '{y}').match(/\{[^{}]*\}|[{}#\s]/g) ?? [];
  if ([...new Set(places)].sort().join('') === '{x}{y}{z}') return text;
  throw new Error('must hold {z}, {x} and {y} or {-y}, and no other braces, space or fragment');
};

export const urlForSecrets: Parser<string> = (text) => {
  const url = URL.parse(text);
  const isSafe = url?.protocol === 'https:' || (url?.protocol === 'http:' && isLoopback(url));
  if (isSafe && !url.username && !url.password) return text;
  throw new Error('must be an https address, or an http one on this machine, with no user name');
};

export function lineOfText(max: number): Parser<string> {
  return (text) => {
    if (text.trim() && text.length <= max && !/\p{Cc}/u.test(text)) return text.trim();
    throw new Error(`must be one line of 1 to ${max} characters`);
  };
}

export const hostName: Parser<string> = (text) => {
  if (isIP(text) || /^[\w.-]+$/.test(text)) return text;
  throw new Error(`must be a host name or an IP address, not "${text}"`);
};

export const hostPattern: Parser<string> = (text) => {
  if (/^((\*\.)?[\w.-]+|\[[\da-f:.]+\])(:\d{1,5})?$/i.test(text)) return text;
  throw new Error(`must list hosts such as hooks.example.org or *.example.org:8443, not "${text}"`);
};

export const addressRange: Parser<string> = (text) => {
  const [, address = '', bits = '1'] = /^([^/]*)(?:\/(\d+))?$/.exec(text) ?? [];
  const width = { 4: 32, 6: 128 }[isIP(address)] ?? 0;
  if (Number(bits) >= 1 && Number(bits) <= width) return text;
  throw new Error(`must list IP addresses or ranges such as 10.0.0.0/8, not "${text}"`);
};

export const listeningAddress: Parser<{ host: string; port: number }> = (text) => {
  const [, host = '127.0.0.1', port = ''] = /^(?:\[?(.+?)\]?:)?([^:]*)$/.exec(text) ?? [];
  return { host: hostName(host), port: wholeNumber(0, 65535)(port) };
};

export const mailbox: Parser<string> = (text) => {
  if (/^(?:[^\s<>@]+@[^\s<>@]+|[^<>\r\n]*<[^\s<>@]+@[^\s<>@]+>)$/.test(text)) return text;
  throw new Error(`must be an e-mail address, alone or as Name <address>, not "${text}"`);
};

export const folder: Parser<string> = (text) => {
  try {
    if (statSync(text, { throwIfNoEntry: false })?.isDirectory() ?? true) return resolve(text);
  } catch {
    // A file, or a closed folder, stands on the way.
  }
  throw new Error(`must be a folder that this user can enter, and ${text} is not`);
};

export const readableFile: Parser<string> = (text) => {
  try {
    accessSync(text, constants.R_OK);
  } catch {
    throw new Error(`must be a file that this user can read, and ${text} is not`);
  }
  return resolve(text);
};

export function listOf<T>(parse: Parser<T>): Parser<T[]> {
  return (text) =>
    text
      .split(/[\s,]+/)
      .filter(Boolean)
      .map(parse);
}
