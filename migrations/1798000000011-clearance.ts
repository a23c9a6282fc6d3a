import { hash } from 'node:crypto';
import type { MigrationInterface, QueryRunner } from 'typeorm';

const COLUMNS = `
  ALTER TABLE events ADD dispatch jsonb;

  -- An entry into service is a fact, and stays on record when the outcome is rectified to a refusal.
  ALTER TABLE request_states DROP CONSTRAINT in_service_only_when_cleared,
    ADD holds text[] NOT NULL DEFAULT '{}',
    ADD predates_holds boolean NOT NULL DEFAULT false,
    ADD undispatched_by text[] NOT NULL DEFAULT '{}',
    ADD rectification_by text;
  CREATE INDEX request_states_held ON request_states (request_id) WHERE holds <> '{}';
  CREATE INDEX request_states_undispatched ON request_states (recorded_status)
    WHERE undispatched_by <> '{}';
  CREATE INDEX request_states_rectifying ON request_states (rectification_by)
    WHERE rectification_by IS NOT NULL;

  -- A consent stands even when a late dispatch has already given more time than it does.
  ALTER TABLE extensions DROP CONSTRAINT extensions_check;

  -- Nobody uploads the copy of a letter that the server has mailed.
  ALTER TABLE attachments ALTER uploaded_by DROP NOT NULL;

  ALTER TABLE messages ADD queued_at timestamptz NOT NULL DEFAULT 'epoch';
  ALTER TABLE messages ALTER queued_at SET DEFAULT now();`;

// The first release let a replacement be dated before what it replaces: it still comes after it.
const LINES = `
  CREATE FUNCTION line_of(member uuid) RETURNS TABLE (id uuid, place bigint)
  LANGUAGE plpgsql STABLE ROWS 3 AS $$
  BEGIN
    RETURN QUERY
    WITH RECURSIVE back AS (
      SELECT r.id, r.replaces_id FROM requests r WHERE r.id = member
      UNION ALL SELECT r.id, r.replaces_id FROM back JOIN requests r ON r.id = back.replaces_id
    ), forth AS (
      SELECT r.id, r.reference, r.lodged_at FROM back JOIN requests r ON r.id = back.id
      WHERE back.replaces_id IS NULL
      UNION ALL SELECT r.id, r.reference, greatest(r.lodged_at, forth.lodged_at)::timestamptz(3)
      FROM forth JOIN requests r ON r.replaces_id = forth.id
    )
    SELECT forth.id, row_number() OVER (ORDER BY (forth.lodged_at AT TIME ZONE 'Europe/Paris')::date,
      split_part(forth.reference, '-', 3)::bigint)
    FROM forth;
  END $$;

  CREATE FUNCTION later_in_line(member uuid) RETURNS TABLE (id uuid, place bigint)
  LANGUAGE plpgsql STABLE ROWS 1 AS $$
  BEGIN
    RETURN QUERY
    WITH line AS (SELECT * FROM line_of(member))
    SELECT line.id, line.place FROM line
    WHERE line.place > (SELECT own.place FROM line own WHERE own.id = member);
  END $$;`;

/** Each act of an open request that was struck out, or a reminder that an earlier one set aside. */
const TAKEN_OUT = `
  SELECT act.type, act.data, taking.effective_on AS taken_on
  FROM events taking
  CROSS JOIN jsonb_array_elements(
    coalesce(taking.data -> 'events', jsonb_build_array(taking.data -> 'event'))) AS named
  JOIN events act ON act.request_id = taking.request_id AND act.sequence = (named ->> 'sequence')::integer
  WHERE taking.request_id = s.request_id AND (taking.type = 'struck-out' OR taking.type = 'set-aside'
    AND (SELECT type FROM events WHERE request_id = s.request_id
      AND sequence = (taking.data ->> 'cause')::integer) = 'reminder-sent')`;

const HOLD_AFTER_CORRECTION = `
  UPDATE request_states s SET holds = '{after-correction}'
  WHERE s.expires_at IS NOT NULL AND EXISTS (
    SELECT FROM (${TAKEN_OUT}) act
    LEFT JOIN deadlines reminder ON reminder.request_id = s.request_id AND reminder.period = 'reminder'
    CROSS JOIN LATERAL (SELECT coalesce(act.data ->> 'until', act.data ->> 'lastDay')::date AS day) told
    WHERE CASE
      WHEN act.type IN ('responded', 'withdrawn') THEN true
      WHEN act.type = 'extension-accepted' AND act.data ->> 'period' = 'response'
        THEN told.day >= reminder.starts_on
      WHEN act.type IN ('extension-accepted', 'reminder-sent')
        THEN told.day > reminder.last_day AND told.day >= act.taken_on END)`;

const HEAD = `s.request_id AS "requestId", s.sequence + 1 AS sequence, s.digest AS previous,
  greatest(legal_now(), (SELECT recorded_at FROM events
    WHERE request_id = s.request_id AND sequence = s.sequence)) AS "recordedAt"`;

// Silence had closed these, and only the job had not come by. In format 2 they would be held.
const EXPIRED = `
  SELECT ${HEAD}, 1 AS version, 'deemed-positive' AS type, s.expires_at AS "effectiveAt",
    jsonb_build_object('lastDay', s.last_day) AS data
  FROM request_states s WHERE s.recorded_status = 'reminded' AND s.expires_at <= (SELECT legal_now())`;

const CLOSE_EXPIRED = `
  WITH lapsed AS (
    UPDATE extensions SET recorded_status = 'lapsed'
    WHERE request_id = ANY ($1) AND recorded_status = 'pending')
  UPDATE request_states SET recorded_status = 'deemed-positive', outcome_on = last_day + 1,
    last_day = NULL, expires_at = NULL, expiry_due_at = NULL
  WHERE request_id = ANY ($1)`;

// A reminder in force is the last that was recorded, since a request has only one at a time.
const UNDELIVERED = `
  SELECT ${HEAD}, 2 AS version, 'dispatch-undone' AS type,
    jsonb_build_object('event', jsonb_build_object('type', 'reminder-sent', 'sequence',
      (SELECT max(sequence) FROM events WHERE request_id = s.request_id AND type = 'reminder-sent'))) AS data
  FROM request_states s WHERE s.recorded_status = 'reminded' AND s.reminder_undelivered`;

const HOLD_UNDELIVERED = `
  UPDATE request_states SET holds = 'not-dispatched'::text || holds, undispatched_by = ARRAY[requester]
  WHERE request_id = ANY ($1)`;

const APPEND = `
  WITH given AS (
    SELECT * FROM jsonb_to_recordset($1) AS event ("requestId" uuid, sequence integer, version smallint,
      type text, "effectiveOn" date, "effectiveAt" timestamptz, "recordedAt" timestamptz, data jsonb, digest text)
  ), recorded AS (
    INSERT INTO events (request_id, sequence, version, type, effective_on, effective_at, recorded_at,
      data, digest, attachments)
    SELECT *, '[]' FROM given
  ), told AS (
    INSERT INTO notices (request_id, sequence, administrations, operator_id, batch_id, urgent)
    SELECT r.id, given.sequence,
      CASE given.type WHEN 'deemed-positive' THEN '{FR,ES}' ELSE ARRAY[r.requester] END,
      r.operator_id, r.batch_id, false
    FROM given JOIN requests r ON r.id = given."requestId"
  )
  UPDATE request_states SET sequence = given.sequence, digest = given.digest
  FROM given WHERE request_id = given."requestId"`;

interface Row {
  requestId: string;
  version: number;
  effectiveAt?: Date;
  recordedAt: Date;
}

const PARIS_DAY = new Intl.DateTimeFormat('en-CA', { timeZone: 'Europe/Paris' });

/** The digest is that of docs/history-format.md, written out here so that later code cannot change it. */
function hashed(row: Row): object {
  const effectiveAt = row.effectiveAt ?? row.recordedAt;
  const event = {
    ...row,
    ...(row.version === 2 && { dispatch: null }),
    actor: null,
    administration: null,
    attachments: [],
    effectiveAt,
    effectiveOn: PARIS_DAY.format(effectiveAt),
    recordedBy: null,
  };
  const keysInOrder = [...Object.keys(event), 'event', 'lastDay'].sort();
  return { ...event, digest: hash('sha256', JSON.stringify(event, keysInOrder)) };
}

/** Adds the event that `selection` describes to each history, and gives the requests' ids. */
async function append(runner: QueryRunner, selection: string): Promise<string[]> {
  const rows = (await runner.query(selection)) as Row[];
  for (let start = 0; start < rows.length; start += 5000)
    await runner.query(APPEND, [JSON.stringify(rows.slice(start, start + 5000).map(hashed))]);
  return rows.map(({ requestId }) => requestId);
}

export class Clearance1798000000011 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(COLUMNS);
    await runner.query(LINES);
    await runner.query(CLOSE_EXPIRED, [await append(runner, EXPIRED)]);
    await runner.query(
      `UPDATE request_states SET predates_holds = true WHERE recorded_status = 'deemed-positive'`,
    );
    await runner.query(HOLD_AFTER_CORRECTION);
    await runner.query(HOLD_UNDELIVERED, [await append(runner, UNDELIVERED)]);
  }

  async down(runner: QueryRunner): Promise<void> {
    if ((await runner.query('SELECT FROM events WHERE version > 1 LIMIT 1')).length > 0)
      throw new Error('The first release cannot read format 2. Restore a backup that it made.');
    await runner.query(`
      DROP FUNCTION later_in_line, line_of;
      ALTER TABLE messages DROP queued_at;
      ALTER TABLE attachments ALTER uploaded_by SET NOT NULL;
      ALTER TABLE extensions ADD CONSTRAINT extensions_check CHECK (until > previous_last_day);
      ALTER TABLE request_states DROP holds, DROP predates_holds, DROP undispatched_by,
        DROP rectification_by, ADD CONSTRAINT in_service_only_when_cleared CHECK (in_service_from IS NULL
          OR recorded_status NOT IN ('awaiting-response', 'refused', 'withdrawn'));
      ALTER TABLE events DROP dispatch`);
  }
}
