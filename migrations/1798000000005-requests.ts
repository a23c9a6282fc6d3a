import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Requests1798000000005 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE EXTENSION IF NOT EXISTS pg_trgm;

      -- Sequences leave gaps, but a counter row would make every lodging wait for the one before.
      CREATE SEQUENCE reference_numbers_fr;
      CREATE SEQUENCE reference_numbers_es;

      CREATE TABLE batches (
        id uuid PRIMARY KEY,
        requester text NOT NULL REFERENCES administrations,
        name text NOT NULL,
        size integer NOT NULL CHECK (size > 0),
        recorded_at timestamptz(3) NOT NULL
      );
      CREATE INDEX batches_by_age ON batches (recorded_at, id);

      -- What was lodged. It never changes, so its many indexes cost nothing when a request moves on.
      CREATE TABLE requests (
        id uuid PRIMARY KEY,
        reference text COLLATE "C" NOT NULL UNIQUE,
        requester text NOT NULL CHECK (requester IN ('FR', 'ES')),
        operator_id uuid REFERENCES operators,
        batch_id uuid REFERENCES batches,
        replaces_id uuid REFERENCES requests,
        their_reference text,
        lodged_at timestamptz(3) NOT NULL,
        station jsonb NOT NULL,
        terms jsonb NOT NULL,
        station_key text COLLATE "C" NOT NULL,
        search_text text COLLATE "C" NOT NULL,
        CONSTRAINT requester_is_the_stations_country CHECK (station ->> 'country' = requester)
      );
      CREATE INDEX requests_by_age ON requests (lodged_at, reference);
      CREATE INDEX requests_by_operator ON requests (operator_id, lodged_at, reference)
        WHERE operator_id IS NOT NULL;
      CREATE INDEX requests_by_batch ON requests (batch_id) WHERE batch_id IS NOT NULL;
      CREATE INDEX requests_by_replaced ON requests (replaces_id) WHERE replaces_id IS NOT NULL;
      CREATE INDEX requests_by_their_reference ON requests (their_reference)
        WHERE their_reference IS NOT NULL;
      CREATE INDEX requests_by_station ON requests (station_key);
      CREATE INDEX requests_by_text ON requests USING gin (search_text gin_trgm_ops)
        WITH (gin_pending_list_limit = 256);
      -- Digits make only a thousand trigrams, whose lists grow with the register. So references and
      -- site codes are found by each run of five digits in them.
      CREATE FUNCTION digit_runs(text) RETURNS integer[] LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE AS $$
      DECLARE
        digits text;
        runs integer[] := '{}';
      BEGIN
        FOREACH digits IN ARRAY regexp_split_to_array($1, '[^0-9]+') LOOP
          FOR start IN 1 .. length(digits) - 4 LOOP
            runs := runs || substr(digits, start, 5)::integer;
          END LOOP;
        END LOOP;
        RETURN runs;
      END $$;
      CREATE INDEX requests_by_digits ON requests USING gin (digit_runs(search_text))
        WITH (gin_pending_list_limit = 64);

      -- Where the events have left each request. This is the row that a writer locks. The clock is
      -- not in it: past expires_at, awaiting-response reads as overdue, reminded as deemed-positive.
      CREATE TABLE request_states (
        request_id uuid PRIMARY KEY REFERENCES requests,
        -- These three repeat the request's, so that one index can hold them with the status.
        requester text NOT NULL,
        operator_id uuid,
        lodged_at timestamptz(3) NOT NULL,
        recorded_status text NOT NULL CHECK (recorded_status IN (
          'awaiting-response', 'reminded',
          'agreed', 'agreed-with-conditions', 'refused', 'deemed-positive', 'withdrawn')),
        last_day date,
        expires_at timestamptz(3),
        outcome_on date,
        in_service_from date,
        reversed boolean NOT NULL,
        expiry_due_at timestamptz(3),
        remind_from timestamptz(3),
        sequence integer NOT NULL,
        digest text NOT NULL,
        reminder_undelivered boolean NOT NULL DEFAULT false,
        CONSTRAINT open_or_closed CHECK (
          (recorded_status IN ('awaiting-response', 'reminded')) = (outcome_on IS NULL)
          AND (outcome_on IS NULL) = (expires_at IS NOT NULL)
          AND (outcome_on IS NULL) = (last_day IS NOT NULL)),
        CONSTRAINT in_service_only_when_cleared CHECK (in_service_from IS NULL
          OR recorded_status NOT IN ('awaiting-response', 'refused', 'withdrawn'))
      );
      CREATE INDEX request_states_open ON request_states (expires_at) WHERE expires_at IS NOT NULL;
      CREATE INDEX request_states_rare_outcomes ON request_states (recorded_status, operator_id, lodged_at)
        WHERE recorded_status IN ('agreed-with-conditions', 'refused', 'withdrawn');
      CREATE INDEX request_states_reversed ON request_states (request_id) WHERE reversed;
      CREATE INDEX request_states_due ON request_states (expiry_due_at)
        WHERE expiry_due_at IS NOT NULL;
      CREATE INDEX request_states_remindable ON request_states (requester, remind_from)
        WHERE remind_from IS NOT NULL;

      CREATE TABLE deadlines (
        request_id uuid NOT NULL REFERENCES requests,
        period text NOT NULL CHECK (period IN ('response', 'reminder')),
        starts_on date NOT NULL,
        original_last_day date NOT NULL,
        last_day date NOT NULL,
        PRIMARY KEY (request_id, period),
        CONSTRAINT a_period_only_grows CHECK (
          starts_on < original_last_day AND original_last_day <= last_day)
      );

      CREATE TABLE extensions (
        id uuid PRIMARY KEY,
        request_id uuid NOT NULL,
        period text NOT NULL,
        previous_last_day date NOT NULL,
        until date NOT NULL CHECK (until > previous_last_day),
        reason text NOT NULL,
        proposed_by text NOT NULL,
        proposed_at timestamptz(3) NOT NULL,
        recorded_status text NOT NULL CHECK (recorded_status IN (
          'pending', 'accepted', 'declined', 'retracted', 'lapsed')),
        decided_by text,
        decided_at timestamptz(3),
        FOREIGN KEY (request_id, period) REFERENCES deadlines,
        CONSTRAINT consent_is_mutual CHECK (
          recorded_status <> 'accepted' OR (decided_by IS NOT NULL AND decided_by <> proposed_by)),
        CONSTRAINT one_pending_extension EXCLUDE (request_id WITH =)
          WHERE (recorded_status = 'pending') DEFERRABLE
      );
      CREATE INDEX extensions_by_deadline ON extensions (request_id, period);

      CREATE TABLE questions (
        id uuid PRIMARY KEY,
        request_id uuid NOT NULL REFERENCES requests,
        text text NOT NULL,
        asked_at timestamptz(3) NOT NULL,
        answer text,
        answered_at timestamptz(3),
        CHECK ((answer IS NULL) = (answered_at IS NULL))
      );
      CREATE INDEX questions_by_request ON questions (request_id);

      -- A foreign key locks the row that it names: this one names the row that its writer holds.
      CREATE TABLE events (
        request_id uuid NOT NULL REFERENCES request_states,
        sequence integer NOT NULL,
        version smallint NOT NULL,
        type text NOT NULL,
        administration text,
        recorded_by text,
        effective_on date NOT NULL,
        effective_at timestamptz(3) NOT NULL,
        recorded_at timestamptz(3) NOT NULL,
        actor jsonb,
        data jsonb NOT NULL,
        attachments jsonb NOT NULL,
        digest text NOT NULL,
        PRIMARY KEY (request_id, sequence),
        CONSTRAINT lodging_comes_first CHECK (sequence > 0 AND (sequence = 1) = (type = 'lodged')),
        CONSTRAINT nothing_is_recorded_early CHECK (effective_at <= recorded_at)
      );

      CREATE FUNCTION refuse_to_rewrite_history() RETURNS trigger LANGUAGE plpgsql AS $$
      BEGIN
        RAISE EXCEPTION '% is append-only', TG_TABLE_NAME;
      END $$;
      CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON events
        FOR EACH STATEMENT EXECUTE FUNCTION refuse_to_rewrite_history();
      CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON requests
        FOR EACH STATEMENT EXECUTE FUNCTION refuse_to_rewrite_history();

      -- The outbox: who is to be told of an event. Written in the event's own transaction.
      CREATE TABLE notices (
        id bigint GENERATED BY DEFAULT AS IDENTITY PRIMARY KEY,
        request_id uuid NOT NULL,
        sequence integer NOT NULL,
        administrations text[] NOT NULL,
        operator_id uuid,
        batch_id uuid,
        urgent boolean NOT NULL,
        created_at timestamptz NOT NULL DEFAULT now(),
        dispatched_at timestamptz
      );
      CREATE INDEX notices_undispatched ON notices (id) WHERE dispatched_at IS NULL;

      -- Lodging leaves an empty row here, so that it never waits for the calculation.
      CREATE TABLE screenings (
        request_id uuid PRIMARY KEY REFERENCES requests,
        margin_db double precision,
        result jsonb,
        failure text
      );
      CREATE INDEX screenings_pending ON screenings (request_id)
        WHERE result IS NULL AND failure IS NULL;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP TABLE screenings, notices, events, questions, extensions, deadlines, request_states,
        requests, batches;
      DROP FUNCTION refuse_to_rewrite_history, digit_runs;
      DROP SEQUENCE reference_numbers_fr, reference_numbers_es;
    `);
  }
}
