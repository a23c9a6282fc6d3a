import type { Sql } from '../../database/sql';
import type { Status } from '../../procedure/state';
import type { Dossier } from '../history/dossier';
import { statusSql } from '../storage/status-sql';

export interface LinkedRequest {
  id: string;
  reference: string;
  status: Status;
}

/** What is known of a request apart from its own events. */
export interface Surroundings {
  /** The operator's name today. */
  operator: string | null;
  /** The replacement that counts: an open or agreed one, or else the latest. */
  replacedBy: LinkedRequest | null;
  marginDb: number | null;
  reminderUndelivered: boolean;
}

const LOAD_SURROUNDINGS = {
  name: 'load-surroundings',
  text: `
    SELECT
      (SELECT o.name FROM requests r JOIN operators o ON o.id = r.operator_id WHERE r.id = given.id) AS operator,
      (SELECT json_build_object('id', r.id, 'reference', r.reference, 'status', ${statusSql('s', '$2')})
       FROM requests r JOIN request_states s ON s.request_id = r.id WHERE r.replaces_id = given.id
       ORDER BY s.recorded_status IN ('refused', 'withdrawn'), r.lodged_at DESC LIMIT 1) AS "replacedBy",
      (SELECT margin_db FROM screenings WHERE request_id = given.id) AS "marginDb",
      (SELECT reminder_undelivered FROM request_states WHERE request_id = given.id) AS "reminderUndelivered"
    FROM unnest($1::uuid[]) WITH ORDINALITY AS given (id, position) ORDER BY position`,
};

/** In the order of `dossiers`. */
export function loadSurroundings(
  sql: Sql,
  dossiers: readonly Dossier[],
  now: Date,
): Promise<Surroundings[]> {
  return sql.query(LOAD_SURROUNDINGS, [dossiers.map(({ id }) => id), now.toISOString()]);
}

/** A request that is being lodged has none yet, so there is nothing to ask the database. */
export function surroundingsAtLodging({ particulars }: Dossier): Surroundings {
  return {
    operator: particulars.operator?.name ?? null,
    replacedBy: null,
    marginDb: null,
    reminderUndelivered: false,
  };
}
