import type { MigrationInterface, QueryRunner } from 'typeorm';

export class TwoInstallations1798000000130 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE administrations ADD key text CHECK (key ~ '^[0-9a-f]{32}$');
      ALTER TABLE events ADD signed jsonb;
      ALTER TABLE agreement_acts ADD signed jsonb, ALTER recorded_by DROP NOT NULL,
        ADD CONSTRAINT typed_or_signed CHECK (num_nonnulls(recorded_by, signed) = 1);
      ALTER TABLE request_states ADD differences text[] NOT NULL DEFAULT '{}';
      CREATE INDEX request_states_differing ON request_states (request_id) WHERE differences <> '{}';

      CREATE TABLE own_keys (fingerprint text PRIMARY KEY);

      CREATE TABLE sent_acts (
        digest text PRIMARY KEY,
        request_id uuid REFERENCES requests,
        sequence integer NOT NULL,
        sent_at timestamptz(3) NOT NULL,
        chase_at timestamptz(3),
        applied boolean,
        CONSTRAINT chased_until_acknowledged CHECK ((chase_at IS NULL) = (applied IS NOT NULL))
      );
      CREATE INDEX sent_acts_by_request ON sent_acts (request_id);
      CREATE INDEX sent_acts_to_chase ON sent_acts (chase_at) WHERE chase_at IS NOT NULL;

      CREATE TABLE received_agreement_acts (
        digest text PRIMARY KEY,
        type text NOT NULL,
        received_on date NOT NULL,
        applied boolean NOT NULL
      );

      CREATE TABLE received_files (
        sha256 text PRIMARY KEY,
        attachment_id uuid NOT NULL REFERENCES attachments,
        filename text NOT NULL,
        received_on date NOT NULL,
        key text NOT NULL,
        is_checkpoint boolean NOT NULL
      );
      CREATE INDEX received_checkpoints ON received_files (received_on) WHERE is_checkpoint`);
  }

  async down(runner: QueryRunner): Promise<void> {
    if ((await runner.query('SELECT FROM received_files LIMIT 1')).length > 0)
      throw new Error('The histories hold signed acts, which an earlier release cannot read.');
    await runner.query(`
      DROP TABLE received_files, received_agreement_acts, sent_acts, own_keys;
      ALTER TABLE request_states DROP differences;
      ALTER TABLE agreement_acts DROP signed, ALTER recorded_by SET NOT NULL;
      ALTER TABLE events DROP signed;
      ALTER TABLE administrations DROP key`);
  }
}
