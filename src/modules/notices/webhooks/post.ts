import type { LookupAddress } from 'node:dns';
import { lookup } from 'node:dns/promises';
import { request as httpRequest } from 'node:http';
import { request as httpsRequest } from 'node:https';
import type { LookupFunction } from 'node:net';
import { Injectable } from '@nestjs/common';
import { connectionFailure, DeliveryFailure } from '../delivery/channel';
import { isListed, mayConnect } from './host-list';

const TIMEOUT_SECONDS = 15;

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

/** The connection goes to the very addresses that were checked: a second look-up could differ. */
function checkedLookup(url: URL, hosts: string[], resolver: Resolver): LookupFunction {
  return (hostname, _options, done) => {
    resolver.resolve(hostname).then(
      (addresses) => {
        const allowed = addresses.filter(({ address }) => mayConnect(url, address, hosts));
        if (allowed.length > 0) return done(null, allowed);
        done(new Error(`${hostname} leads to a local address that is not on the host list.`), []);
      },
      (error: Error) => done(error, []),
    );
  };
}

function answerFailure(status: number): DeliveryFailure {
  const note = status >= 300 && status < 400 ? ' Redirects are not followed.' : '';
  const kind = status === 410 ? 'refused' : 'deferred';
  return new DeliveryFailure(kind, `The receiver answered ${status}.${note}`);
}

/** Only the status of the answer is read. Throws a `DeliveryFailure` unless it is 2xx. */
export async function post(
  { url, headers, body }: Call,
  hosts: string[],
  resolver: Resolver,
  signal: AbortSignal,
): Promise<void> {
  if (!isListed(url, hosts)) {
    throw new DeliveryFailure('refused', `${url.host} is no longer on the server’s host list.`);
  }
  const status = await new Promise<number>((resolve, reject) => {
    const options = {
      method: 'POST',
      headers: { ...headers, 'content-type': 'application/json' },
      agent: false,
      autoSelectFamily: true,
      lookup: checkedLookup(url, hosts, resolver),
      signal,
    };
    const request = (url.protocol === 'https:' ? httpsRequest : httpRequest)(url, options);
    // Not the socket's own timeout, which a receiver could put off a byte at a time.
    const timer = setTimeout(
      () => request.destroy(new Error(`No answer within ${TIMEOUT_SECONDS} seconds.`)),
      TIMEOUT_SECONDS * 1000,
    );
    request.on('close', () => {
      clearTimeout(timer);
      reject(new DeliveryFailure('unreachable', 'The connection closed without an answer.'));
    });
    request.on('error', (error) => reject(connectionFailure(error)));
    request.on('response', (response) => {
      resolve(response.statusCode ?? 0);
      response.destroy();
    });
    request.end(body);
  });
  if (status < 200 || status >= 300) throw answerFailure(status);
}
