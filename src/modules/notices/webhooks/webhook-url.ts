import { invalid } from '../../../platform/problems/problem';
import { isListed } from './host-list';

/** The address in its normal form, if a webhook may call it. */
export function checkWebhookUrl(text: string, hosts: string[]): string {
  const url = URL.parse(text);
  if (!url || !['http:', 'https:'].includes(url.protocol) || url.username || url.password) {
    const message = 'must be an http or https address with no user name or password';
    throw invalid([{ field: 'url', code: 'webhook-url', message }]);
  }
  if (!isListed(url, hosts)) {
    const { host } = url;
    const message = `names ${host}, which whoever runs the server has not put in --webhook-hosts`;
    throw invalid([{ field: 'url', code: 'webhook-host-not-listed', message, params: { host } }]);
  }
  url.hash = '';
  return url.href;
}
