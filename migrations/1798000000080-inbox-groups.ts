import type { MigrationInterface, QueryRunner } from 'typeorm';

// Earlier entries are grouped as new ones are, but an act is known by the instant of its events,
// since version 1.0 did not keep the start of their transaction.
const GROUP_ENTRIES = `
  ALTER TABLE inbox_entries ADD group_key text COLLATE "C";

  UPDATE inbox_entries SET group_key = coalesce((
    SELECT CASE
      WHEN n.sequence IS NULL OR e.actor IS NULL AND e.type <> 'set-aside'
        THEN concat_ws(':', n.kind, (n.created_at AT TIME ZONE 'Europe/Paris')::date, r.batch_id)
      WHEN n.kind = 'lodged' AND r.batch_id IS NOT NULL THEN 'batch:' || r.batch_id
      ELSE 'act:' || extract(epoch FROM e.recorded_at) END
    FROM notices n JOIN requests r ON r.id = n.request_id
    LEFT JOIN events e ON e.request_id = n.request_id AND e.sequence = n.sequence
    WHERE n.id = notice_id), 'alone:' || notice_id);

  ALTER TABLE inbox_entries ALTER group_key SET NOT NULL;
  CREATE INDEX inbox_entries_by_group ON inbox_entries (user_id, read, group_key);`;

const GROUPS = `
  CREATE TABLE inbox_groups (
    user_id uuid NOT NULL,
    group_key text COLLATE "C" NOT NULL,
    newest_id bigint NOT NULL,
    PRIMARY KEY (user_id, group_key)
  );
  INSERT INTO inbox_groups
  SELECT user_id, group_key, max(notice_id) FROM inbox_entries GROUP BY user_id, group_key;
  CREATE INDEX inbox_groups_by_age ON inbox_groups (user_id, newest_id);`;

export class InboxGroups1798000000080 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const step of [GROUP_ENTRIES, GROUPS]) await runner.query(step);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE inbox_groups; ALTER TABLE inbox_entries DROP group_key');
  }
}
