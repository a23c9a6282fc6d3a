import { BlockList, isIPv6 } from 'node:net';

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

// Private ranges are not here: an Administration's own systems live in them.
const NEAR = new BlockList();
NEAR.addSubnet('0.0.0.0', 8);
NEAR.addSubnet('127.0.0.0', 8);
NEAR.addSubnet('169.254.0.0', 16);
NEAR.addSubnet('224.0.0.0', 3);
NEAR.addSubnet('::', 127, 'ipv6');
NEAR.addSubnet('fe80::', 10, 'ipv6');
NEAR.addSubnet('ff00::', 8, 'ipv6');

/**
 * Whoever owns a listed name decides where it points. It must not lead to this machine or its
 * link, unless the server's operator has listed that address too.
 */
export function mayConnect(url: URL, address: string, hosts: string[]): boolean {
  const ipv6 = isIPv6(address);
  if (url.hostname === 'localhost' || !NEAR.check(address, ipv6 ? 'ipv6' : 'ipv4')) return true;
  const direct = new URL(url);
  direct.hostname = ipv6 ? `[${address}]` : address;
  return direct.hostname !== url.hostname && isListed(direct, hosts);
}
