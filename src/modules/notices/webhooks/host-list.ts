import { BlockList, type IPVersion, isIPv6 } from 'node:net';

/** An entry is `host`, `*.domain` or either with `:port`. An IPv6 address stands in brackets. */
export function isListed(url: URL, hosts: string[]): boolean {
  const port = url.port || (url.protocol === 'https:' ? '443' : '80');
  return hosts.some((entry) => {
    const [, host = '', onlyPort = port] = /^(.*?)(?::(\d+))?$/.exec(entry.toLowerCase()) ?? [];
    const matches = host.startsWith('*.')
      ? url.hostname.endsWith(host.slice(1))
      : url.hostname === host;
    return matches && onlyPort === port;
  });
}

function familyOf(address: string): IPVersion {
  return isIPv6(address) ? 'ipv6' : 'ipv4';
}

// Private ranges are not here: an Administration's own systems live in them.
const NEAR_RANGES = [
  '0.0.0.0/8',
  '127.0.0.0/8',
  '169.254.0.0/16',
  '224.0.0.0/3',
  '::/127',
  'fe80::/10',
  'ff00::/8',
];

const NEAR = new BlockList();
for (const [network = '', bits] of NEAR_RANGES.map((range) => range.split('/'))) {
  NEAR.addSubnet(network, Number(bits), familyOf(network));
}

/**
 * Whoever owns a listed name decides where it points. It must not lead to this machine or its
 * link, unless the server's operator has listed that address too.
 */
export function mayConnect(url: URL, address: string, hosts: string[]): boolean {
  if (url.hostname === 'localhost' || !NEAR.check(address, familyOf(address))) return true;
  const direct = new URL(url);
  direct.hostname = isIPv6(address) ? `[${address}]` : address;
  return direct.hostname !== url.hostname && isListed(direct, hosts);
}
