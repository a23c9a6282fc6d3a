import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Drafts1798000000007 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE drafts (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        position bigint GENERATED ALWAYS AS IDENTITY,
        submission_id uuid NOT NULL,
        administration text NOT NULL,
        operator_id uuid NOT NULL,
        station jsonb NOT NULL,
        station_key text COLLATE "C" NOT NULL,
        replaces_id uuid REFERENCES requests,
        status text NOT NULL CHECK (status IN ('submitted', 'returned', 'lodged', 'withdrawn')),
        submitted_at timestamptz NOT NULL,
        decided_at timestamptz,
        return_reason text,
        request_id uuid REFERENCES requests,
        FOREIGN KEY (operator_id, administration) REFERENCES operators (id, administration),
        CONSTRAINT drafts_own_country CHECK (station ->> 'country' = administration),
        CONSTRAINT drafts_decided CHECK ((status = 'submitted') = (decided_at IS NULL)),
        CONSTRAINT drafts_lodged CHECK ((status = 'lodged') = (request_id IS NOT NULL)),
        CONSTRAINT drafts_returned CHECK (status <> 'returned' OR return_reason IS NOT NULL)
      );
      CREATE INDEX drafts_by_side ON drafts (administration, status, position);
      CREATE INDEX drafts_by_operator ON drafts (operator_id, status, position);
      CREATE INDEX drafts_by_submission ON drafts (submission_id, position);

      CREATE TABLE draft_acts (
        id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
        type text NOT NULL,
        administration text NOT NULL REFERENCES administrations,
        operator_id uuid NOT NULL REFERENCES operators,
        draft_ids uuid[] NOT NULL,
        reason text,
        recorded_by uuid NOT NULL REFERENCES users,
        recorded_at timestamptz NOT NULL
      );
      CREATE INDEX draft_acts_by_draft ON draft_acts USING gin (draft_ids);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE draft_acts, drafts');
  }
}
