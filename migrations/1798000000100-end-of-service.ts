import type { MigrationInterface, QueryRunner } from 'typeorm';

// No released history has a confirmation or a rectification, so none has more than one turning day.
export class EndOfService1798000000100 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE request_states ADD in_service_until date, ADD closes_line boolean NOT NULL DEFAULT false,
        ADD agreed_days date[] NOT NULL DEFAULT '{}', ADD deemed_days date[] NOT NULL DEFAULT '{}',
        ADD CONSTRAINT service_ends_after_it_begins CHECK (in_service_from <= in_service_until);
      UPDATE request_states SET agreed_days = ARRAY[outcome_on]
      WHERE recorded_status IN ('agreed', 'agreed-with-conditions');
      UPDATE request_states SET deemed_days = ARRAY[coalesce(outcome_on, last_day + 1)]
      WHERE recorded_status IN ('reminded', 'deemed-positive') AND holds = '{}'`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(
      'ALTER TABLE request_states DROP in_service_until, DROP closes_line, DROP agreed_days, DROP deemed_days',
    );
  }
}
