import { ENDS_ON } from '../../agreement/in-force';
import type { Sql } from '../../../platform/database/sql';
import { type Day, dayOf } from '../../../domain/procedure/calendar';
import { clearanceOn, type Verdict } from '../../../domain/procedure/clearance';
import type { Status } from '../../../domain/procedure/state';
import { type Dossier, nowFor } from '../history/dossier';
import { supersederSql } from '../storage/clearance-sql';
import { statusSql } from '../storage/status-sql';

export interface LinkedRequest {
  id: string;
  reference: string;
  status: Status;
}

interface Row {
  /** The operator's name today. */
  operator: string | null;
  /** The replacement that counts: an open or agreed one, or else the latest. */
  replacedBy: LinkedRequest | null;
  /** The agreement in force of its line, if that is a later request, and the day of its outcome. */
  supersededBy: (LinkedRequest & { on: Day }) | null;
  agreementEndsOn: Day | null;
  marginDb: number | null;
  reminderUndelivered: boolean;
}

/** What is known of a request apart from its own events, and the clearance that follows from both. */
export type Surroundings = Row & Verdict;

const LINK = `'id', other.id, 'reference', other.reference, 'status', ${statusSql('s', '$2')}`;
const OTHER = 'requests other JOIN request_states s ON s.request_id = other.id';

const LOAD_SURROUNDINGS = {
  name: 'load-surroundings',
  text: `
    SELECT
      (SELECT o.name FROM requests r JOIN operators o ON o.id = r.operator_id WHERE r.id = given.id) AS operator,
      (SELECT json_build_object(${LINK}) FROM ${OTHER} WHERE other.replaces_id = given.id
       ORDER BY s.recorded_status IN ('refused', 'withdrawn'), other.lodged_at DESC LIMIT 1) AS "replacedBy",
      (SELECT json_build_object(${LINK}, 'on', coalesce(s.outcome_on, s.last_day + 1)) FROM ${OTHER}
       WHERE other.id = (SELECT ${supersederSql('r', () => '$2')} FROM requests r WHERE r.id = given.id)
      ) AS "supersededBy",
      ${ENDS_ON} AS "agreementEndsOn",
      (SELECT margin_db FROM screenings WHERE request_id = given.id) AS "marginDb",
      (SELECT reminder_undelivered FROM request_states WHERE request_id = given.id) AS "reminderUndelivered"
    FROM unnest($1::uuid[]) WITH ORDINALITY AS given (id, position) ORDER BY position`,
};

function withClearance(dossier: Dossier, row: Row, now: Date): Surroundings {
  const setting = { agreementEndsOn: row.agreementEndsOn, superseded: row.supersededBy !== null };
  return { ...row, ...clearanceOn(dossier, dayOf(nowFor(dossier, now)), setting) };
}

/** In the order of `dossiers`. */
export async function loadSurroundings(
  sql: Sql,
  dossiers: readonly Dossier[],
  now: Date,
): Promise<Surroundings[]> {
  if (dossiers.length === 0) return [];
  const ids = dossiers.map(({ id }) => id);
  const rows = await sql.query<Row>(LOAD_SURROUNDINGS, [ids, now.toISOString()]);
  return rows.map((row, index) => withClearance(dossiers[index]!, row, now));
}

/** A request that is being lodged has none yet, so there is nothing to ask the database. */
export function surroundingsAtLodging(dossier: Dossier): Surroundings {
  const row = {
    operator: dossier.particulars.operator?.name ?? null,
    replacedBy: null,
    supersededBy: null,
    agreementEndsOn: null,
    marginDb: null,
    reminderUndelivered: false,
  };
  return withClearance(dossier, row, dossier.head.recordedAt);
}
