import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Reports1798000000110 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE administrations ADD auto_accept_reports boolean NOT NULL DEFAULT false;

      CREATE TABLE reports (
        id uuid PRIMARY KEY,
        position bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
        submission_id uuid NOT NULL,
        administration text NOT NULL REFERENCES administrations,
        operator_id uuid NOT NULL REFERENCES operators,
        request_id uuid NOT NULL REFERENCES requests,
        kind text NOT NULL CHECK (kind IN ('on-air', 'off-air')),
        date date NOT NULL,
        reported_by uuid NOT NULL REFERENCES users,
        reported_at timestamptz(3) NOT NULL,
        decision text CHECK (decision IN ('confirmed', 'accepted', 'returned', 'withdrawn', 'replaced')),
        decided_by uuid REFERENCES users,
        decided_at timestamptz(3),
        return_reason text,
        CHECK ((decision IS NULL) = (decided_at IS NULL)),
        CHECK ((decision IS NOT DISTINCT FROM 'returned') = (return_reason IS NOT NULL))
      );
      CREATE UNIQUE INDEX one_undecided_report ON reports (request_id, kind) WHERE decision IS NULL;
      CREATE INDEX reports_by_request ON reports (request_id);
      CREATE INDEX reports_by_submission ON reports (submission_id)`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE reports; ALTER TABLE administrations DROP auto_accept_reports');
  }
}
