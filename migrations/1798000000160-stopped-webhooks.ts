import type { MigrationInterface, QueryRunner } from 'typeorm';

export class StoppedWebhooks1798000000160 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE destinations DROP CONSTRAINT destinations_failure_check,
        ADD CHECK (failure IN ('unreachable', 'deferred', 'refused', 'gone'))`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      UPDATE destinations SET failure = 'refused' WHERE failure = 'gone';
      ALTER TABLE destinations DROP CONSTRAINT destinations_failure_check,
        ADD CHECK (failure IN ('unreachable', 'deferred', 'refused'))`);
  }
}
