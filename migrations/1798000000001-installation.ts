import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Installation1798000000001 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE installation (
        id uuid PRIMARY KEY,
        sandbox boolean NOT NULL,
        -- Not an interval, whose days would stretch when the clocks change.
        clock_offset_ms bigint NOT NULL,
        public_url text,
        CONSTRAINT only_a_sandbox_moves_its_clock CHECK (sandbox OR clock_offset_ms = 0)
      );
      CREATE UNIQUE INDEX installation_is_one_row ON installation ((true));
      INSERT INTO installation VALUES (gen_random_uuid(), false, 0, NULL);

      -- clock_timestamp(), since now() stands still while a transaction waits for a lock.
      CREATE FUNCTION legal_now() RETURNS timestamptz LANGUAGE plpgsql VOLATILE AS $$
      BEGIN
        RETURN date_trunc('milliseconds', clock_timestamp())
          + (SELECT clock_offset_ms FROM installation) * interval '1 millisecond';
      END $$;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP FUNCTION legal_now; DROP TABLE installation');
  }
}
