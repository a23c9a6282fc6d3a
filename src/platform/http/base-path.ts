import type { Settings } from '../settings/settings';

/** The path of the public URL, such as `/bidasoa`. It is empty on a host of the server's own. */
export function basePathOf({ publicUrl }: Settings): string {
  return publicUrl.replace(/^https?:\/\/[^/]*/, '');
}

/**
 * An address as the routes know it. One without the base path is left as it is, since a proxy may
 * have taken the path off, and a health check comes straight to the server.
 */
export function withoutBasePath(address: string, settings: Settings): string {
  const base = basePathOf(settings);
  if (!base || !address.startsWith(base)) return address;
  const rest = address.slice(base.length);
  if (rest.startsWith('/')) return rest;
  return rest === '' || rest.startsWith('?') ? `/${rest}` : address;
}
