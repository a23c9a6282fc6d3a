import type { Sql } from '../../platform/database/sql';
import type { Country } from '../../domain/procedure/parties';
import type { Settings } from '../../platform/settings/settings';

export const WAYS = ['register', 'mail', 'none'] as const;

/** How an act reaches an Administration without an officer posting it. */
export type Way = (typeof WAYS)[number];

/** What a decision or a view depends on, besides the request itself. */
export interface Occasion {
  now: Date;
  /** The Administration that takes part by correspondence, if one does. */
  absent: Country | null;
  /** `mail` says only that a mailbox is set and not known to fail: see `givenSmtp`. */
  ways: Record<Country, Way>;
  /** Spares each request a look-up while operators have made no arrangement. */
  arrangementsExist: boolean;
}

const WAY = `CASE
  WHEN NOT a.by_correspondence AND EXISTS (
    SELECT FROM users u WHERE u.administration = a.code AND u.active AND u.role <> 'operator'
      AND (u.password_hash IS NOT NULL OR EXISTS (
        SELECT FROM api_tokens t WHERE t.user_id = u.id AND coalesce(t.expires_at > now(), true))))
    THEN 'register'
  WHEN a.email IS NOT NULL AND NOT EXISTS (
    SELECT FROM destinations d WHERE d.channel = 'mail'
      AND (d.failure = 'unreachable' OR d.failure IS NOT NULL AND d.id = 'mailbox:' || a.code))
    THEN 'mail'
  ELSE 'none' END`;

export const OCCASION_COLUMNS = `legal_now() AS now,
  (SELECT json_object_agg(a.code, ${WAY}) FROM administrations a) AS ways,
  (SELECT code FROM administrations WHERE by_correspondence) AS absent,
  EXISTS (SELECT FROM arrangements) AS "arrangementsExist"`;

/** A writer reads this after taking its locks: an act counts from when it can no longer be overtaken. */
export async function readOccasion(sql: Sql): Promise<Occasion> {
  const [occasion] = await sql.query<Occasion>({
    name: 'read-occasion',
    text: `SELECT ${OCCASION_COLUMNS}`,
  });
  return occasion!;
}

/** Mail is a way only on a server that can send it. */
export function givenSmtp(occasion: Occasion, { smtpUrl }: Pick<Settings, 'smtpUrl'>): Occasion {
  const open = (way: Way): Way => (way === 'mail' && smtpUrl === undefined ? 'none' : way);
  return { ...occasion, ways: { FR: open(occasion.ways.FR), ES: open(occasion.ways.ES) } };
}
