import type { MigrationInterface, QueryRunner } from 'typeorm';

export class IncomingMail1798000000120 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- A message has the id of the file that keeps it.
      CREATE TABLE messages (
        id uuid PRIMARY KEY REFERENCES attachments,
        administration text NOT NULL REFERENCES administrations,
        fingerprint text NOT NULL,
        received_on date NOT NULL,
        taken_at timestamptz(3) NOT NULL,
        size integer NOT NULL,
        sender text NOT NULL,
        sender_name text NOT NULL,
        subject text NOT NULL,
        text text NOT NULL,
        parts jsonb NOT NULL,
        kind text NOT NULL,
        warning text,
        is_reply boolean NOT NULL,
        request_ids uuid[] NOT NULL,
        status text NOT NULL CHECK (status IN ('waiting', 'recorded', 'dismissed')),
        handled_at timestamptz(3),
        handled_by text,
        reason text,
        CONSTRAINT a_mail_is_taken_once UNIQUE (administration, fingerprint),
        CONSTRAINT waits_until_handled CHECK ((status = 'waiting') = (handled_at IS NULL))
      );
      CREATE INDEX messages_by_age ON messages (administration, received_on, taken_at, id);
      CREATE INDEX messages_waiting ON messages (administration) WHERE status = 'waiting';

      CREATE INDEX events_by_message ON events ((data ->> 'messageId')) WHERE type = 'message-received';
      CREATE INDEX events_on_behalf ON events (effective_on) WHERE administration <> recorded_by;
      CREATE INDEX request_states_by_silence ON request_states (coalesce(outcome_on, last_day + 1))
        WHERE recorded_status IN ('reminded', 'deemed-positive');

      CREATE TABLE mailbox (
        id boolean PRIMARY KEY DEFAULT true CHECK (id),
        read_on date NOT NULL,
        read_at timestamptz,
        tried_on date,
        next_read_at timestamptz NOT NULL DEFAULT now(),
        failure text,
        folder text,
        last_uid bigint NOT NULL DEFAULT 0
      );

      CREATE TABLE clock_moves (
        moved_at timestamptz PRIMARY KEY,
        offset_before_ms bigint NOT NULL
      )`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP INDEX events_by_message, events_on_behalf, request_states_by_silence;
      DROP TABLE clock_moves, mailbox, messages`);
  }
}
