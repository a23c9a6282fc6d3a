import type { KeyObject } from 'node:crypto';
import { fingerprintOf, publicKeyOf } from '../signing/signature';
import type { Report } from './report';

/**
 * A signature proves nothing until its key is recognised. Without `trusted` that is left to the
 * reader, since a restored or moved installation may rightly have signed with several.
 */
export function checkKeys(report: Report, trusted: string[], own: KeyObject | undefined): void {
  const ownFingerprint = own && fingerprintOf(publicKeyOf(own));
  for (const key of report.keys) {
    if (trusted.some((given) => given.toLowerCase() === key)) {
      report.notes.push(`Signed with key ${key}, which you named.`);
    } else if (trusted.length > 0) {
      report.fail(`key ${key}`, 'it signed what was checked, and is not one that you named.');
    } else if (key === ownFingerprint) {
      report.notes.push(`Signed with key ${key}, which is this server's.`);
    } else {
      report.notes.push(
        `Signed with key ${key}, which is not this server's: compare it with the fingerprint that its holder gave you, or name it with --key.`,
      );
    }
  }
}
