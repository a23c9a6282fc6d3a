import type { MigrationInterface, QueryRunner } from 'typeorm';

export class SingleSignOn1798000000140 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE administrations ADD require_single_sign_on boolean NOT NULL DEFAULT false;

      ALTER TABLE sessions
        ADD encrypted_id_token text,
        ADD second_factor_attested boolean NOT NULL DEFAULT false;

      CREATE TABLE provider_accounts (
        user_id uuid PRIMARY KEY REFERENCES users,
        issuer text NOT NULL,
        subject text NOT NULL,
        name text NOT NULL,
        UNIQUE (issuer, subject)
      );

      CREATE TABLE pending_sign_ins (
        digest text PRIMARY KEY,
        administration text NOT NULL REFERENCES administrations,
        second_factor boolean NOT NULL,
        user_id uuid REFERENCES users,
        link_digest text,
        created_at timestamptz NOT NULL DEFAULT now()
      );`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP TABLE pending_sign_ins, provider_accounts;
      ALTER TABLE sessions DROP encrypted_id_token, DROP second_factor_attested;
      ALTER TABLE administrations DROP require_single_sign_on;`);
  }
}
