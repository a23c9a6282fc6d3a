import type { MigrationInterface, QueryRunner } from 'typeorm';

export class AttachmentsAndIdempotency1798000000003 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE attachments (
        id uuid PRIMARY KEY,
        administration text NOT NULL REFERENCES administrations,
        uploaded_by uuid NOT NULL REFERENCES users,
        uploaded_at timestamptz NOT NULL,
        filename text NOT NULL,
        size integer NOT NULL CHECK (size > 0),
        sha256 text NOT NULL,
        attached boolean NOT NULL,
        content bytea NOT NULL
      );
      CREATE INDEX attachments_unused ON attachments (uploaded_at) WHERE NOT attached;

      CREATE TABLE idempotency_keys (
        user_id uuid NOT NULL REFERENCES users,
        key text NOT NULL,
        fingerprint text NOT NULL,
        -- json, not jsonb: a repeat gets the first answer with its keys in the same order.
        answer json,
        created_at timestamptz NOT NULL,
        PRIMARY KEY (user_id, key)
      );
      CREATE INDEX idempotency_keys_by_age ON idempotency_keys (created_at);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE idempotency_keys, attachments');
  }
}
