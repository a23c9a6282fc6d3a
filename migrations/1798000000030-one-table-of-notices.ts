import type { MigrationInterface, QueryRunner } from 'typeorm';

const DROP_TRIGGERS = `
  DROP FUNCTION announce_command_line_change, announce_credential_change, announce_agreement_act,
    announce_draft_act, announce_checkpoint CASCADE`;

// A message that had been handed out keeps its readers, as an audience. One that had not keeps its
// parties, and is addressed by the job like any new notice. Ids stay as they are.
const MESSAGES = `
  ALTER TABLE messages ADD parties jsonb, ADD once_key text, ADD audience text[];

  UPDATE messages m SET
    parties = CASE WHEN request_id IS NULL THEN jsonb_strip_nulls(jsonb_build_object(
      'administration', CASE WHEN kind = 'account-changed' OR kind LIKE 'drafts-%'
        THEN coalesce(administrations[1], data ->> 'administration') END,
      'operatorIds', nullif(operator_ids, '{}'), 'userId', user_id)) END,
    audience = CASE WHEN dispatched THEN ARRAY(
      SELECT CASE readers WHEN 'staff' THEN 'staff:' ELSE 'admins:' END || unnest(administrations)
      UNION ALL SELECT 'mailbox:' || unnest(administrations)
      UNION ALL SELECT 'system:' || unnest(
        CASE WHEN sequence IS NULL THEN administrations ELSE '{FR,ES}' END)
      UNION ALL SELECT 'operator:' || unnest(operator_ids)
      UNION ALL SELECT 'user:' || user_id WHERE user_id IS NOT NULL) END;

  UPDATE messages SET once_key = first.key FROM (
    SELECT min(id) AS id, CASE kind
      WHEN 'hold' THEN concat_ws(':', 'hold', request_id, data ->> 'code', data ->> 'sequence')
      ELSE user_id || ':' || occasion END AS key
    FROM messages WHERE kind IN ('hold', 'password-reset') GROUP BY key
  ) first WHERE messages.id = first.id;

  ALTER TABLE messages DROP readers, DROP administrations, DROP operator_ids, DROP user_id,
    DROP letter_to, DROP occasion, DROP dispatched;`;

const NOTICES = `
  INSERT INTO messages (kind, request_id, sequence, created_at, queued_at)
  SELECT e.type, request_id, sequence, e.recorded_at, n.created_at
  FROM notices n JOIN events e USING (request_id, sequence)
  WHERE n.dispatched_at IS NULL ORDER BY n.id;

  DROP TABLE notices;
  ALTER TABLE messages RENAME TO notices;
  ALTER SEQUENCE messages_id_seq RENAME TO notices_id_seq;
  ALTER INDEX messages_pkey RENAME TO notices_pkey;
  ALTER INDEX messages_by_request RENAME TO notices_by_request;
  CREATE INDEX notices_outbox_events ON notices (id) WHERE audience IS NULL AND sequence IS NOT NULL;
  CREATE INDEX notices_outbox_others ON notices (id) WHERE audience IS NULL AND sequence IS NULL;
  CREATE UNIQUE INDEX notices_once ON notices (once_key) WHERE once_key IS NOT NULL;

  ALTER TABLE inbox_entries RENAME message_id TO notice_id;
  ALTER TABLE delivery_items RENAME message_id TO notice_id;
  ALTER INDEX delivery_items_by_message RENAME TO delivery_items_by_notice;`;

const DELIVERIES = `
  ALTER TABLE destinations ADD kind text CHECK (kind IN ('user', 'mailbox', 'former', 'webhook'));
  UPDATE destinations SET kind = split_part(id, ':', 1);
  ALTER TABLE destinations ALTER kind SET NOT NULL;

  ALTER TABLE deliveries RENAME message_id TO notice_id;
  ALTER TABLE deliveries RENAME occasion TO bundle;
  ALTER TABLE deliveries
    ADD form text NOT NULL DEFAULT 'plain' CHECK (form IN ('plain', 'letter', 'digest')),
    ADD at_once boolean NOT NULL DEFAULT false,
    ADD last_joined_at timestamptz NOT NULL DEFAULT now(),
    ADD queued_at timestamptz(3) DEFAULT now(),
    ALTER next_attempt_at DROP NOT NULL;
  UPDATE deliveries SET
    form = CASE WHEN starts_with(bundle, 'letter:') THEN 'letter'
      WHEN bundle = 'digest' THEN 'digest' ELSE 'plain' END,
    at_once = status = 'gathering' AND next_attempt_at = 'epoch',
    last_joined_at = CASE WHEN status = 'gathering'
      THEN greatest(next_attempt_at, created_at) ELSE created_at END,
    queued_at = CASE WHEN status <> 'gathering' THEN created_at END,
    next_attempt_at = CASE WHEN status <> 'gathering' THEN next_attempt_at END;
  ALTER TABLE deliveries ADD CONSTRAINT deliveries_queued CHECK (
    (status = 'gathering') = (queued_at IS NULL) AND (queued_at IS NULL) = (next_attempt_at IS NULL));
  DROP INDEX deliveries_in_trouble;
  CREATE INDEX deliveries_in_trouble ON deliveries (queued_at, id) WHERE last_error IS NOT NULL;`;

export class OneTableOfNotices1798000000030 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const step of [DROP_TRIGGERS, MESSAGES, NOTICES, DELIVERIES]) await runner.query(step);
  }

  down(): Promise<void> {
    throw new Error('The former tables of notices cannot be rebuilt. Restore a backup instead.');
  }
}
