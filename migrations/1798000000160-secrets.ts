import type { MigrationInterface, QueryRunner } from 'typeorm';

// The server encrypts the secrets at its start. A command may migrate too, and may not have the key.
export class Secrets1798000000160 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE second_factors ADD guarded_since timestamptz NOT NULL DEFAULT now();
      CREATE INDEX account_log_sign_ins ON account_log (subject, at) WHERE type = 'signed-in';
      ALTER TABLE destinations DROP CONSTRAINT destinations_failure_check,
        ADD CHECK (failure IN ('unreachable', 'deferred', 'refused', 'gone'))`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE second_factors DROP guarded_since;
      DROP INDEX account_log_sign_ins;
      UPDATE destinations SET failure = 'refused' WHERE failure = 'gone';
      ALTER TABLE destinations DROP CONSTRAINT destinations_failure_check,
        ADD CHECK (failure IN ('unreachable', 'deferred', 'refused'))`);
  }
}
