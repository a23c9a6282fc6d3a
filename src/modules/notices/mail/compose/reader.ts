import { type Day, dayOf } from '../../../../domain/procedure/calendar';
import type { Language } from '../../../../domain/procedure/language';
import type { Country } from '../../../../domain/procedure/parties';
import type { Sql } from '../../../../platform/database/sql';
import type { Occasion } from '../../../agreement/occasion.service';
import type { Attempt } from '../../delivery/channel';

/** Who a mail is for, as things stand when it is sent. */
export interface Reader {
  address: string;
  language: Language;
  side: Country;
  /** Null for a mailbox. */
  userId: string | null;
  isOperator: boolean;
  /** The mailbox of a side that does not read the register: it has no account, or none that works. */
  absent: boolean;
  /** The address of a page, unless the reader could not sign in to see it. */
  link(path: string): string | undefined;
  now: Date;
  today: Day;
}

const FIND_READER = {
  name: 'find-mail-reader',
  text: `
    SELECT coalesce($3, u.email, a.email) AS address, ${OCCASION_COLUMNS},
      coalesce(u.language, lower(a.code)) AS language, coalesce(u.role = 'operator', false) AS "isOperator"
    FROM administrations a LEFT JOIN users u ON u.id = $2 WHERE a.code = $1`,
};

/** Nobody, if the mailbox has been removed in the meantime. */
export async function findReader(
  sql: Sql,
  { administration: side, userId, address }: Attempt,
  publicUrl: string,
): Promise<Reader | undefined> {
  type Row = Pick<Reader, 'address' | 'language' | 'isOperator'> & Occasion;
  const [row] = await sql.query<Row>(FIND_READER, [side, userId, address]);
  if (!row?.address) return undefined;
  const { language, isOperator, now, ways } = row;
  const absent = userId === null && ways[side] !== 'register';
  const link = (path: string): string | undefined => (absent ? undefined : publicUrl + path);
  return {
    address: row.address,
    language,
    side,
    userId,
    isOperator,
    absent,
    link,
    now,
    today: dayOf(now),
  };
}
