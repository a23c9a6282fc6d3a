import { readFileSync } from 'node:fs';
import { COUNTRIES, type Country } from '../../domain/procedure/parties';
import { isLoopback } from './loopback';
import { lineOfText, type Parser, readableFile, urlWith } from './parsers';

const MAX_BYTES = 65_536;

/** An Administration's OpenID Connect provider. docs/single-sign-on.md describes each field. */
export interface ProviderSettings {
  name: string;
  issuer: string;
  clientId: string;
  clientSecret: string;
  scope?: string;
  /** The values of `acr` that mean a second factor, separated by spaces. */
  secondFactorAcr?: string;
}

const issuer: Parser<string> = (text) => {
  const url = new URL(urlWith('https', 'http')(lineOfText(500)(text)));
  if (url.protocol === 'http:' && !isLoopback(url)) throw new Error('must start with https://');
  // Given the address of the description itself, openid-client would accept any issuer in it.
  if (url.username || url.password || url.search || url.hash || text.includes('/.well-known/')) {
    throw new Error('must have no user name, query, fragment or /.well-known/');
  }
  return url.href;
};

const FIELDS: Record<keyof ProviderSettings, Parser<string>> = {
  name: lineOfText(40),
  issuer,
  clientId: lineOfText(500),
  clientSecret: lineOfText(500),
  scope: lineOfText(500),
  secondFactorAcr: lineOfText(1000),
};
const OPTIONAL = ['scope', 'secondFactorAcr'];

function fieldsOf(
  value: unknown,
  where: string,
  known: readonly string[],
): Record<string, unknown> {
  const isObject = typeof value === 'object' && value !== null && !Array.isArray(value);
  if (isObject && Object.keys(value).every((key) => known.includes(key))) return { ...value };
  throw new Error(`must hold ${where} a JSON object with no other keys than ${known.join(', ')}`);
}

function providerOf(side: string, value: unknown): ProviderSettings {
  const given = fieldsOf(value, `under ${side}`, Object.keys(FIELDS));
  for (const [field, parse] of Object.entries(FIELDS)) {
    const text = given[field];
    if (text === undefined && OPTIONAL.includes(field)) continue;
    try {
      if (typeof text !== 'string') throw new Error('must be given, as text');
      given[field] = parse(text);
    } catch (error) {
      const fault = `must be corrected: ${side}.${field} ${(error as Error).message}`;
      throw new Error(fault, { cause: error });
    }
  }
  return given as unknown as ProviderSettings;
}

function jsonIn(file: string): unknown {
  const bytes = readFileSync(file);
  if (bytes.length > MAX_BYTES) throw new Error(`must have at most ${MAX_BYTES} bytes`);
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    // The parser's own message quotes the file, and so perhaps a secret.
    throw new Error('must be valid JSON, in UTF-8');
  }
}

/** No error repeats anything that the file holds. */
export function readProviders(file: string): Partial<Record<Country, ProviderSettings>> {
  const sides = Object.entries(fieldsOf(jsonIn(file), 'only', COUNTRIES));
  return Object.fromEntries(sides.map(([side, value]) => [side, providerOf(side, value)]));
}

/** Checks the file, but keeps only its path, so that the settings hold none of its secrets. */
export const ssoFile: Parser<string> = (text) => {
  const file = readableFile(text);
  readProviders(file);
  return file;
};
