import type { MigrationInterface, QueryRunner } from 'typeorm';

// One act can add a row to inbox_entries and delivery_items for each of 100,000 requests and each
// reader. Foreign keys would take longer than the rows themselves, so these two have none.
const MESSAGES = `
  CREATE TABLE messages (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    kind text NOT NULL,
    request_id uuid,
    sequence integer,
    data jsonb,
    readers text NOT NULL DEFAULT 'staff'
      CHECK (readers IN ('staff', 'admins', 'mailbox', 'user', 'nobody')),
    administrations text[] NOT NULL DEFAULT '{}',
    operator_ids uuid[] NOT NULL DEFAULT '{}',
    user_id uuid,
    letter_to text,
    occasion text NOT NULL,
    urgent boolean NOT NULL DEFAULT false,
    created_at timestamptz NOT NULL DEFAULT legal_now(),
    dispatched boolean NOT NULL DEFAULT false
  );
  CREATE INDEX messages_undispatched ON messages (id) WHERE NOT dispatched;
  CREATE INDEX messages_by_request ON messages (request_id) WHERE request_id IS NOT NULL;
  CREATE UNIQUE INDEX messages_one_reset_at_a_time ON messages (user_id, occasion)
    WHERE kind = 'password-reset';

  CREATE TABLE inbox_entries (
    user_id uuid NOT NULL,
    message_id bigint NOT NULL,
    read boolean NOT NULL DEFAULT false,
    PRIMARY KEY (user_id, message_id)
  );
  CREATE INDEX inbox_entries_unread ON inbox_entries (user_id, message_id) WHERE NOT read;

  CREATE TABLE warning_plans (
    request_id uuid PRIMARY KEY,
    check_at timestamptz NOT NULL,
    last_day date,
    warned_days_left integer
  );
  CREATE INDEX warning_plans_due ON warning_plans (check_at);`;

const SUBSCRIPTIONS = `
  CREATE TABLE digest_readers (user_id uuid PRIMARY KEY REFERENCES users);

  CREATE TABLE calendar_feeds (
    user_id uuid PRIMARY KEY REFERENCES users,
    digest text NOT NULL UNIQUE,
    created_at timestamptz NOT NULL DEFAULT now()
  );

  CREATE TABLE webhooks (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    administration text NOT NULL REFERENCES administrations,
    operator_id uuid REFERENCES operators,
    url text NOT NULL,
    secret text NOT NULL,
    previous_secret text,
    previous_secret_until timestamptz,
    created_at timestamptz NOT NULL DEFAULT now()
  );`;

const DELIVERIES = `
  CREATE TABLE destinations (
    id text PRIMARY KEY,
    channel text NOT NULL CHECK (channel IN ('mail', 'webhook')),
    administration text NOT NULL REFERENCES administrations,
    user_id uuid REFERENCES users,
    webhook_id uuid REFERENCES webhooks ON DELETE CASCADE,
    address text,
    leased_by uuid,
    leased_until timestamptz NOT NULL DEFAULT now(),
    paused_until timestamptz NOT NULL DEFAULT now(),
    failure text CHECK (failure IN ('unreachable', 'deferred', 'refused'))
  );

  CREATE TABLE deliveries (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    destination_id text NOT NULL REFERENCES destinations ON DELETE CASCADE,
    occasion text NOT NULL,
    message_id bigint NOT NULL,
    status text NOT NULL
      CHECK (status IN ('gathering', 'pending', 'delivered', 'dropped', 'failed')),
    due_at timestamptz NOT NULL,
    created_at timestamptz(3) NOT NULL DEFAULT now(),
    next_attempt_at timestamptz NOT NULL DEFAULT now(),
    attempts integer NOT NULL DEFAULT 0,
    failing_since timestamptz,
    last_error text,
    finished_at timestamptz,
    sent_to text,
    CONSTRAINT deliveries_finish CHECK ((status IN ('gathering', 'pending')) = (finished_at IS NULL))
  );
  CREATE UNIQUE INDEX deliveries_gathering ON deliveries (destination_id, occasion)
    WHERE status = 'gathering';
  CREATE INDEX deliveries_pending ON deliveries (destination_id, next_attempt_at, due_at, message_id)
    WHERE status = 'pending';
  CREATE INDEX deliveries_finished ON deliveries (destination_id, finished_at)
    WHERE finished_at IS NOT NULL;
  CREATE INDEX deliveries_in_trouble ON deliveries (created_at, id) WHERE last_error IS NOT NULL;

  CREATE TABLE delivery_items (
    delivery_id uuid NOT NULL,
    message_id bigint NOT NULL,
    PRIMARY KEY (delivery_id, message_id)
  );
  CREATE INDEX delivery_items_by_message ON delivery_items (message_id);`;

/**
 * What happens outside a request reaches the notices by a trigger: in its own transaction, whichever
 * process wrote it, and without the lower folders of src/ having to know of notices.
 */
function trigger(name: string, when: string, body: string): string {
  return `
    CREATE FUNCTION ${name}() RETURNS trigger LANGUAGE plpgsql AS $$
    BEGIN ${body} RETURN NULL; END $$;
    CREATE TRIGGER ${name} AFTER ${when} EXECUTE FUNCTION ${name}();`;
}

const TRIGGERS: Record<string, [when: string, body: string]> = {
  announce_command_line_change: [
    'INSERT ON account_log FOR EACH ROW WHEN (NEW.from_command_line)',
    `INSERT INTO messages (kind, data, readers, administrations, occasion, urgent)
     VALUES ('account-changed',
       jsonb_build_object('change', NEW.type, 'subject', NEW.subject, 'details', NEW.details),
       'admins', ARRAY[NEW.administration], 'accounts', true);`,
  ],
  announce_credential_change: [
    `INSERT ON account_log FOR EACH ROW WHEN (NEW.type IN ('password-set', 'second-factor-removed'))`,
    `INSERT INTO messages (kind, readers, user_id, occasion, urgent)
     SELECT NEW.type, 'user', id, NEW.type, true FROM users WHERE email = NEW.subject;`,
  ],
  announce_agreement_act: [
    'INSERT ON agreement_acts FOR EACH ROW',
    `INSERT INTO messages (kind, data, administrations, operator_ids, occasion)
     SELECT NEW.type, jsonb_strip_nulls(jsonb_build_object(
         'administration', NEW.administration, 'recordedBy', u.administration,
         'reason', CASE WHEN a.id IS NULL THEN NEW.reason END,
         'effectiveFrom', r.effective_from, 'responseDays', r.response_days,
         'reminderDays', r.reminder_days, 'rollOver', r.roll_over,
         'endsOn', w.ends_on, 'title', a.title)),
       '{FR,ES}', array_remove(ARRAY[a.french_operator_id, a.spanish_operator_id], NULL), 'agreement'
     FROM users u
     LEFT JOIN revisions r ON r.id = NEW.revision_id
     LEFT JOIN withdrawal_notices w ON w.id = NEW.notice_id
     LEFT JOIN arrangements a ON a.id = NEW.arrangement_id
     WHERE u.id = NEW.recorded_by;`,
  ],
  announce_draft_act: [
    `INSERT ON draft_acts FOR EACH ROW WHEN (NEW.type <> 'lodged')`,
    `INSERT INTO messages (kind, data, administrations, operator_ids, occasion)
     SELECT 'drafts-' || NEW.type, jsonb_strip_nulls(jsonb_build_object(
         'administration', NEW.administration, 'operator', name,
         'count', cardinality(NEW.draft_ids), 'reason', NEW.reason,
         'stations', ARRAY(SELECT station ->> 'name' FROM drafts
           WHERE id = ANY (NEW.draft_ids[1:10]) ORDER BY 1))),
       CASE WHEN NEW.type = 'returned' THEN '{}' ELSE ARRAY[NEW.administration] END,
       CASE WHEN NEW.type = 'returned' THEN ARRAY[NEW.operator_id] ELSE '{}' END, 'drafts'
     FROM operators WHERE id = NEW.operator_id;`,
  ],
  announce_checkpoint: [
    'INSERT ON checkpoints FOR EACH ROW',
    `INSERT INTO messages (kind, data, readers, administrations, occasion, urgent)
     VALUES ('checkpoint', jsonb_build_object('number', NEW.number), 'mailbox', '{FR,ES}',
       'checkpoint:' || NEW.number, true);`,
  ],
  end_calendar_feed: [
    'UPDATE ON users FOR EACH ROW WHEN (OLD.active AND NOT NEW.active)',
    'DELETE FROM calendar_feeds WHERE user_id = NEW.id;',
  ],
  replan_warnings: [
    'UPDATE ON administrations FOR EACH ROW WHEN (OLD.warning_days <> NEW.warning_days)',
    `UPDATE warning_plans SET check_at = 'epoch' WHERE request_id IN (
       SELECT request_id FROM warning_plans ORDER BY request_id FOR NO KEY UPDATE);`,
  ],
};

export class Notices1798000000010 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const tables of [MESSAGES, SUBSCRIPTIONS, DELIVERIES]) await runner.query(tables);
    for (const [name, [when, body]] of Object.entries(TRIGGERS)) {
      await runner.query(trigger(name, when, body));
    }
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`DROP FUNCTION ${Object.keys(TRIGGERS).join(', ')} CASCADE;
      DROP TABLE delivery_items, deliveries, destinations, webhooks, calendar_feeds, digest_readers,
        warning_plans, inbox_entries, messages`);
  }
}
