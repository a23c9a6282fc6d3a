import type { LookupAddress } from 'node:dns';
import { lookup } from 'node:dns/promises';
import { isIP, type LookupFunction } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import type { Dispatcher } from 'undici';
import {
  proxyFor,
  type ProxySettings,
  withConnection,
  withoutBrackets,
} from '../../../platform/outbound/proxy';
import type { Settings } from '../../../platform/settings/settings';
import { connectionFailure, DeliveryFailure } from '../delivery/channel';
import { isListed, mayConnect } from './host-list';

const LOOKUP_BEFORE_PROXY_MS = 2000;

@Injectable()
export class Resolver {
  resolve(hostname: string): Promise<LookupAddress[]> {
    return lookup(hostname, { all: true });
  }
}

export interface Call {
  url: URL;
  headers: Record<string, string>;
  body: string;
}

type Answer = Pick<Dispatcher.ResponseData, 'statusCode' | 'headers'>;

function leadsHere({ hostname }: URL): Error {
  return new Error(`${hostname} leads to a local address that is not on the host list.`);
}

/** The connection goes to the very addresses that were checked: a second look-up could differ. */
function checkedLookup(url: URL, hosts: string[], resolver: Resolver): LookupFunction {
  return (hostname, _options, done) => {
    resolver.resolve(hostname).then(
      (addresses) => {
        const allowed = addresses.filter(({ address }) => mayConnect(url, address, hosts));
        if (allowed.length > 0) return done(null, allowed);
        done(leadsHere(url), []);
      },
      (error: Error) => done(error, []),
    );
  };
}

/** The proxy chooses among all the addresses. A name that only the proxy can resolve is left to it. */
async function checkBeforeProxy(url: URL, hosts: string[], resolver: Resolver): Promise<void> {
  // An address that is written out is on the list itself.
  if (isIP(withoutBrackets(url.hostname))) return;
  const addresses = await Promise.race([
    resolver.resolve(url.hostname).catch(() => []),
    sleep(LOOKUP_BEFORE_PROXY_MS, [], { ref: false }),
  ]);
  if (addresses.some(({ address }) => !mayConnect(url, address, hosts))) throw leadsHere(url);
}

/** `Retry-After` is a number of seconds or a date. Anything else asks for no wait. */
function secondsAsked(header: unknown): number {
  const text = String(header).trim();
  if (/^\d+$/.test(text)) return Number(text);
  return text.endsWith('GMT') ? Math.max(0, (Date.parse(text) - Date.now()) / 1000 || 0) : 0;
}

export function gone(): DeliveryFailure {
  const reason = 'The receiver answered 410. It is not called until a test or “Send again”.';
  return new DeliveryFailure('gone', reason);
}

function answerFailure({ statusCode, headers }: Answer): DeliveryFailure {
  if (statusCode === 410) return gone();
  const note = statusCode >= 300 && statusCode < 400 ? ' Redirects are not followed.' : '';
  const reason = `The receiver answered ${statusCode}.${note}`;
  return new DeliveryFailure('deferred', reason, secondsAsked(headers['retry-after']));
}

/** The body of the answer is not read. Throws a `DeliveryFailure` unless its status is 2xx. */
export async function post(
  { url, headers, body }: Call,
  settings: ProxySettings & Pick<Settings, 'webhookHosts'>,
  resolver: Resolver,
  signal: AbortSignal,
): Promise<void> {
  const hosts = settings.webhookHosts;
  if (!isListed(url, hosts)) {
    throw new DeliveryFailure('refused', `${url.host} is no longer on the server’s host list.`);
  }
  let answer: Answer;
  try {
    const proxy = proxyFor(url, settings);
    if (proxy) await checkBeforeProxy(url, hosts, resolver);
    // This is not `fetch`, which refuses some ports, such as 6000 and 10080.
    answer = await withConnection(
      { proxy, lookup: checkedLookup(url, hosts, resolver) },
      async (connection) => {
        const response = await connection.request({
          origin: url.origin,
          path: url.pathname + url.search,
          method: 'POST',
          headers: { ...headers, 'content-type': 'application/json' },
          body,
          signal,
        });
        response.body.on('error', () => undefined).destroy();
        return response;
      },
    );
  } catch (error) {
    throw connectionFailure(error as Error);
  }
  if (answer.statusCode < 200 || answer.statusCode >= 300) throw answerFailure(answer);
}
