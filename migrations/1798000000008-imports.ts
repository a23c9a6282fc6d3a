import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Imports1798000000008 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- What lets the same file, or the same stations saved again, be known a second time.
      CREATE TABLE imports (
        id uuid PRIMARY KEY,
        requester text NOT NULL REFERENCES administrations,
        operator_id uuid REFERENCES operators,
        file_sha256 text NOT NULL,
        content_sha256 text NOT NULL,
        batch_id uuid REFERENCES batches,
        submission_id uuid,
        size integer NOT NULL CHECK (size > 0),
        imported_by uuid NOT NULL REFERENCES users,
        imported_at timestamptz(3) NOT NULL,
        CONSTRAINT a_batch_or_an_operators_drafts CHECK (
          (batch_id IS NULL) = (operator_id IS NOT NULL)
          AND (batch_id IS NULL) = (submission_id IS NOT NULL))
      );
      CREATE INDEX imports_by_file ON imports (file_sha256);
      CREATE INDEX imports_by_content ON imports (content_sha256);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE imports');
  }
}
