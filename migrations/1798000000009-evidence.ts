import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Evidence1798000000009 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE checkpoints (
        number integer PRIMARY KEY CHECK (number > 0),
        format text NOT NULL,
        installation text NOT NULL,
        sandbox boolean NOT NULL,
        day date NOT NULL UNIQUE,
        made_at timestamptz(3) NOT NULL,
        requests integer NOT NULL,
        heads integer NOT NULL,
        heads_digest text NOT NULL,
        agreement_acts integer NOT NULL,
        agreement_digest text,
        previous text,
        public_key text NOT NULL,
        signature text NOT NULL
      );

      -- No foreign key to requests: these rows are what names a request that was removed.
      CREATE TABLE checkpoint_heads (
        checkpoint integer NOT NULL,
        reference text COLLATE "C" NOT NULL,
        sequence integer NOT NULL,
        digest text NOT NULL,
        PRIMARY KEY (checkpoint, reference)
      );

      CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON checkpoints
        FOR EACH STATEMENT EXECUTE FUNCTION refuse_to_rewrite_history();
      CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON checkpoint_heads
        FOR EACH STATEMENT EXECUTE FUNCTION refuse_to_rewrite_history();
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE checkpoint_heads, checkpoints');
  }
}
