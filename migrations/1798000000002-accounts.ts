import type { MigrationInterface, QueryRunner } from 'typeorm';

const PARTIES = `
  CREATE TABLE administrations (
    code text PRIMARY KEY CHECK (code IN ('FR', 'ES')),
    name text NOT NULL,
    email text,
    auto_remind boolean NOT NULL DEFAULT false,
    warning_days integer[] NOT NULL DEFAULT '{7,1}',
    require_second_factor boolean NOT NULL DEFAULT false,
    by_correspondence boolean NOT NULL DEFAULT false,
    CONSTRAINT administrations_absent_has_email CHECK (NOT by_correspondence OR email IS NOT NULL)
  );
  CREATE UNIQUE INDEX administrations_one_absent ON administrations (by_correspondence)
    WHERE by_correspondence;
  INSERT INTO administrations (code, name) VALUES ('FR', 'ANFR'), ('ES', 'SETSI');

  CREATE TABLE operators (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    administration text NOT NULL REFERENCES administrations,
    name text NOT NULL,
    name_key text NOT NULL,
    UNIQUE (administration, name_key),
    UNIQUE (id, administration)
  );

  CREATE TABLE users (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    email text NOT NULL UNIQUE,
    name text NOT NULL,
    role text NOT NULL CHECK (role IN ('admin', 'officer', 'operator')),
    administration text NOT NULL REFERENCES administrations,
    operator_id uuid,
    language text NOT NULL CHECK (language IN ('fr', 'es', 'en')),
    active boolean NOT NULL DEFAULT true,
    password_hash text,
    created_at timestamptz NOT NULL DEFAULT now(),
    last_sign_in_at timestamptz,
    FOREIGN KEY (operator_id, administration) REFERENCES operators (id, administration),
    CONSTRAINT users_operator_role CHECK ((role = 'operator') = (operator_id IS NOT NULL))
  );
  CREATE INDEX users_by_side ON users (administration, email);
  CREATE INDEX users_by_operator ON users (operator_id) WHERE operator_id IS NOT NULL;`;

const CREDENTIALS = `
  CREATE TABLE api_tokens (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    user_id uuid NOT NULL REFERENCES users,
    name text NOT NULL,
    digest text NOT NULL UNIQUE,
    created_at timestamptz NOT NULL DEFAULT now(),
    expires_at timestamptz,
    last_used_at timestamptz
  );
  CREATE INDEX api_tokens_by_user ON api_tokens (user_id);

  CREATE TABLE sessions (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    user_id uuid NOT NULL REFERENCES users,
    digest text NOT NULL UNIQUE,
    address text,
    created_at timestamptz NOT NULL DEFAULT now(),
    last_seen_at timestamptz NOT NULL DEFAULT now()
  );
  CREATE INDEX sessions_by_user ON sessions (user_id);

  CREATE TABLE account_links (
    digest text PRIMARY KEY,
    purpose text NOT NULL CHECK (purpose IN ('first-admin', 'invitation', 'reset')),
    administration text NOT NULL REFERENCES administrations,
    user_id uuid REFERENCES users,
    expires_at timestamptz NOT NULL,
    CONSTRAINT account_links_user CHECK ((purpose = 'first-admin') = (user_id IS NULL))
  );

  CREATE TABLE second_factors (
    user_id uuid PRIMARY KEY REFERENCES users,
    secret text NOT NULL,
    confirmed boolean NOT NULL DEFAULT false,
    last_step integer NOT NULL DEFAULT 0,
    recovery_digests text[] NOT NULL DEFAULT '{}'
  );

  CREATE TABLE sign_in_attempts (
    key text PRIMARY KEY,
    count integer NOT NULL,
    last_at timestamptz NOT NULL
  );`;

const LOG = `
  CREATE TABLE account_log (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    at timestamptz NOT NULL DEFAULT now(),
    administration text NOT NULL REFERENCES administrations,
    type text NOT NULL,
    subject text NOT NULL,
    details jsonb NOT NULL DEFAULT '{}',
    actor text,
    address text,
    from_command_line boolean NOT NULL
  );
  CREATE INDEX account_log_by_side ON account_log (administration, id);`;

export class Accounts1798000000002 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const tables of [PARTIES, CREDENTIALS, LOG]) await runner.query(tables);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`DROP TABLE account_log, sign_in_attempts, second_factors, account_links,
      sessions, api_tokens, users, operators, administrations`);
  }
}
