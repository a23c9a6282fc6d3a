import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Notes1798000000081 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- The id is random, since gaps in a sequence would count the other side's notes.
      CREATE TABLE notes (
        id uuid PRIMARY KEY,
        administration text NOT NULL REFERENCES administrations,
        author_id uuid NOT NULL REFERENCES users,
        batch_id uuid REFERENCES batches,
        text text NOT NULL,
        written_at timestamptz(3) NOT NULL
      );
      CREATE INDEX notes_by_batch ON notes (batch_id) WHERE batch_id IS NOT NULL;

      CREATE TABLE noted_requests (
        note_id uuid NOT NULL REFERENCES notes ON DELETE CASCADE,
        request_id uuid NOT NULL REFERENCES requests,
        PRIMARY KEY (note_id, request_id)
      );
      CREATE INDEX noted_requests_by_request ON noted_requests (request_id)`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE noted_requests, notes');
  }
}
