import type { MigrationInterface, QueryRunner } from 'typeorm';

const RESPONSES = `
  ALTER TABLE request_states ADD response_days integer,
    ADD responded_late boolean NOT NULL DEFAULT false;
  UPDATE request_states s
  SET response_days = greatest(s.outcome_on - d.starts_on, 0), responded_late = s.outcome_on > d.last_day
  FROM deadlines d WHERE d.request_id = s.request_id AND d.period = 'response'
    AND s.recorded_status IN ('agreed', 'agreed-with-conditions', 'refused')`;

const KIND = 'requester, operator_id, month, status, response_days, responded_late';

const closedIn = (states: string, count: number): string => `
  SELECT requester, operator_id, date_trunc('month', lodged_at AT TIME ZONE 'Europe/Paris')::date AS month,
    recorded_status AS status, response_days, responded_late, ${count} AS count
  FROM ${states} WHERE outcome_on IS NOT NULL`;

const summed = (rows: string): string =>
  `SELECT ${KIND}, sum(count) AS count FROM (${rows}) AS parts GROUP BY ${KIND} HAVING sum(count) <> 0`;

// A request is always inserted open and never deleted, so only an update can change a count.
// A writer replaces the rows of a kind with their new sum, but skips those that another transaction
// holds. So no act waits for another, and the next writer of that kind merges what they both leave.
const COUNTS = `
  CREATE TABLE closed_counts (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    requester text NOT NULL,
    operator_id uuid,
    month date NOT NULL,
    status text NOT NULL,
    response_days integer,
    responded_late boolean NOT NULL,
    count integer NOT NULL
  );
  CREATE INDEX closed_counts_by_month ON closed_counts (month, status);

  CREATE FUNCTION count_closed_requests() RETURNS trigger LANGUAGE plpgsql AS $$
  BEGIN
    IF NOT EXISTS (SELECT FROM new_states) THEN RETURN NULL; END IF;
    WITH changes AS (
      ${summed(`${closedIn('new_states', 1)} UNION ALL ${closedIn('old_states', -1)}`)}
    ), replaced AS (
      DELETE FROM closed_counts WHERE id = ANY (ARRAY(
        SELECT c.id FROM closed_counts c JOIN changes USING (month, status, requester, responded_late)
        WHERE c.operator_id IS NOT DISTINCT FROM changes.operator_id
          AND c.response_days IS NOT DISTINCT FROM changes.response_days
        FOR UPDATE OF c SKIP LOCKED))
      RETURNING ${KIND}, count
    )
    INSERT INTO closed_counts (${KIND}, count) ${summed('TABLE changes UNION ALL TABLE replaced')};
    RETURN NULL;
  END $$;
  CREATE TRIGGER count_closed AFTER UPDATE ON request_states
    REFERENCING OLD TABLE AS old_states NEW TABLE AS new_states
    FOR EACH STATEMENT EXECUTE FUNCTION count_closed_requests();

  CREATE PROCEDURE recount_closed_requests() LANGUAGE sql AS $$
    LOCK TABLE request_states IN SHARE ROW EXCLUSIVE MODE;
    DELETE FROM closed_counts;
    INSERT INTO closed_counts (${KIND}, count) ${summed(closedIn('request_states', 1))};
  $$;
  CALL recount_closed_requests()`;

export class ClosedCounts1798000000040 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(RESPONSES);
    await runner.query(COUNTS);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP ROUTINE count_closed_requests, recount_closed_requests CASCADE;
      DROP TABLE closed_counts;
      ALTER TABLE request_states DROP response_days, DROP responded_late`);
  }
}
