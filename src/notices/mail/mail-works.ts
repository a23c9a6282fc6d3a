import type { Sql } from '../../database/sql';
import type { Settings } from '../../settings/settings';

const KNOWN_FAILURE = {
  name: 'find-mail-failure',
  text: `
    SELECT 1 FROM destinations d JOIN administrations a ON a.code = d.administration
    WHERE d.channel = 'mail' AND (d.failure = 'unreachable'
      OR d.failure IS NOT NULL AND d.id = 'mailbox:' || a.code AND a.by_correspondence)
    LIMIT 1`,
};

/**
 * Whether a mail to a side that takes part by correspondence can be expected to arrive: SMTP is
 * set, and the last try neither missed the mail server nor was turned down for that side's mailbox.
 */
export async function mailWorks(sql: Sql, settings: Settings): Promise<boolean> {
  if (settings.smtpUrl === undefined) return false;
  return (await sql.query(KNOWN_FAILURE)).length === 0;
}
