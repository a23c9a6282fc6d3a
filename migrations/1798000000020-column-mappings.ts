import type { MigrationInterface, QueryRunner } from 'typeorm';

export class ColumnMappings1798000000020 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- What a user said that a file's columns hold, for the next file with the same headers.
      CREATE TABLE column_mappings (
        user_id uuid NOT NULL REFERENCES users ON DELETE CASCADE,
        headers_key text NOT NULL,
        mappings jsonb NOT NULL,
        kept_at timestamptz NOT NULL,
        PRIMARY KEY (user_id, headers_key)
      );
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE column_mappings');
  }
}
