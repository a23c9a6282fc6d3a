import type { Sql } from '../database/sql';
import { mailWorks } from '../notices/mail/mail-works';
import type { Country } from '../procedure/parties';
import type { Settings } from '../settings/settings';

const ASKED_FOR_IT = {
  name: 'automatic-senders',
  text: `
    SELECT own.code, other.by_correspondence AS "byMail"
    FROM administrations own JOIN administrations other ON other.code <> own.code
    WHERE own.auto_remind AND NOT own.by_correspondence`,
};

/**
 * The Administrations in whose name the job sends reminders. A side by correspondence learns of
 * one only by mail, so without working mail its period would run unseen.
 */
export async function automaticSenders(sql: Sql, settings: Settings): Promise<Country[]> {
  const senders: Country[] = [];
  for (const { code, byMail } of await sql.query<{ code: Country; byMail: boolean }>(
    ASKED_FOR_IT,
  )) {
    if (!byMail || (await mailWorks(sql, settings))) senders.push(code);
  }
  return senders;
}
