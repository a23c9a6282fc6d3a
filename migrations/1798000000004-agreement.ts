import type { MigrationInterface, QueryRunner } from 'typeorm';

/** The current rows, which follow from the acts. */
const SUBJECTS = `
  CREATE TABLE revisions (
    id uuid PRIMARY KEY,
    position bigint NOT NULL UNIQUE,
    proposed_by text NOT NULL REFERENCES administrations,
    proposed_on date NOT NULL,
    effective_from date NOT NULL CHECK (effective_from >= proposed_on),
    response_days integer NOT NULL CHECK (response_days > 0),
    reminder_days integer NOT NULL CHECK (reminder_days > 0),
    roll_over boolean NOT NULL,
    holidays jsonb NOT NULL,
    status text NOT NULL CHECK (status IN ('pending', 'accepted', 'declined', 'retracted')),
    decided_on date CHECK (decided_on >= proposed_on AND decided_on <= effective_from),
    CONSTRAINT revisions_decided CHECK ((status = 'pending') = (decided_on IS NULL))
  );

  CREATE TABLE withdrawal_notices (
    id uuid PRIMARY KEY,
    position bigint NOT NULL UNIQUE,
    given_by text NOT NULL REFERENCES administrations,
    given_on date NOT NULL,
    ends_on date NOT NULL CHECK (ends_on > given_on),
    retracted_on date CHECK (retracted_on >= given_on AND retracted_on < ends_on)
  );
  CREATE UNIQUE INDEX withdrawal_notices_one_standing ON withdrawal_notices (given_by)
    WHERE retracted_on IS NULL;

  CREATE TABLE arrangements (
    id uuid PRIMARY KEY,
    position bigint NOT NULL UNIQUE,
    title text NOT NULL,
    french_operator_id uuid NOT NULL REFERENCES operators,
    spanish_operator_id uuid NOT NULL REFERENCES operators,
    from_mhz double precision NOT NULL,
    to_mhz double precision NOT NULL CHECK (to_mhz > from_mhz),
    starts_on date NOT NULL,
    ends_on date CHECK (ends_on >= starts_on),
    approved_by_france_on date,
    approved_by_spain_on date,
    revoked_on date
  );`;

const ACTS = `
  CREATE TABLE agreement_acts (
    sequence integer PRIMARY KEY CHECK (sequence > 0),
    version smallint NOT NULL,
    type text NOT NULL,
    revision_id uuid REFERENCES revisions,
    notice_id uuid REFERENCES withdrawal_notices,
    arrangement_id uuid REFERENCES arrangements,
    data jsonb,
    administration text NOT NULL REFERENCES administrations,
    occurred_on date NOT NULL,
    recorded_at timestamptz(3) NOT NULL,
    recorded_by uuid NOT NULL REFERENCES users,
    actor_name text NOT NULL,
    actor_administration text NOT NULL,
    reason text,
    attachments jsonb NOT NULL,
    digest text NOT NULL,
    CONSTRAINT agreement_acts_one_subject
      CHECK (num_nonnulls(revision_id, notice_id, arrangement_id) = 1)
  );

  CREATE FUNCTION keep_agreement_acts() RETURNS trigger LANGUAGE plpgsql AS $$
  BEGIN
    RAISE EXCEPTION 'agreement_acts is append-only';
  END $$;
  CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON agreement_acts
    FOR EACH STATEMENT EXECUTE FUNCTION keep_agreement_acts();`;

export class Agreement1798000000004 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const tables of [SUBJECTS, ACTS]) await runner.query(tables);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`DROP TABLE agreement_acts, arrangements, withdrawal_notices, revisions;
      DROP FUNCTION keep_agreement_acts`);
  }
}
