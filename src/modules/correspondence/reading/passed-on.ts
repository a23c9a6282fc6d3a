import type { Mail } from './mail';

const ADDRESS = /(?<=[\w.+-])@([\w-]+(?:\.[\w-]+){0,9})/g;
/** A long name is wrapped over several lines. */
const SENDER = /\b(?:From|De)[\s*]{0,3}:[^@]{0,300}@[\w.-]{1,250}/g;
const MOST_DOMAINS = 500;

function domainsIn(text: string): string[] {
  const domains = [...text.matchAll(ADDRESS)].map(([, domain]) => domain!.toLowerCase());
  return [...new Set(domains)].slice(0, MOST_DOMAINS);
}

/** Each mail program lays out a forwarded mail in its own way, so this looks for addresses alone. */
export function domainsQuotedIn(text: string): Mail['quoted'] {
  return { senders: domainsIn(text.match(SENDER)?.join(' ') ?? ''), all: domainsIn(text) };
}
