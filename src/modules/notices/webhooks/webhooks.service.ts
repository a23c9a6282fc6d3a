import { Injectable } from '@nestjs/common';
import type { Caller } from '../../accounts/caller';
import { Database } from '../../../platform/database/database';
import type { Sql } from '../../../platform/database/sql';
import { notFound, Problem } from '../../../platform/problems/problem';
import { Settings } from '../../../platform/settings/settings';
import { newWebhookSecret } from './signature';
import { checkWebhookUrl } from './webhook-url';
import type { WebhookDto, WebhookWithSecretDto } from './webhook.dto';

const MAX_PER_OWNER = 10;

// An admin oversees its operators' webhooks too: one may outlive the account that added it.
const LIST = `
  SELECT w.id, w.url, o.name AS operator, w.created_at AS "createdAt",
    d.failure IS NOT NULL AS failing,
    (SELECT max(finished_at) FROM deliveries
     WHERE destination_id = d.id AND status = 'delivered') AS "lastDeliveredAt"
  FROM webhooks w JOIN destinations d ON d.webhook_id = w.id
  LEFT JOIN operators o ON o.id = w.operator_id
  WHERE w.administration = $1 AND ($2 = 'admin' OR w.operator_id = $3)
  ORDER BY w.created_at`;

const ADD = `
  WITH added AS (
    INSERT INTO webhooks (administration, operator_id, url, secret)
    SELECT $1, $2, $3, $4 WHERE ${MAX_PER_OWNER} > (
      SELECT count(*) FROM webhooks WHERE administration = $1 AND operator_id IS NOT DISTINCT FROM $2)
    RETURNING id
  )
  INSERT INTO destinations (id, channel, administration, webhook_id)
  SELECT 'webhook:' || id, 'webhook', $1, id FROM added RETURNING webhook_id AS id`;

const QUEUE_TEST = `
  WITH message AS (
    INSERT INTO messages (kind, readers, occasion, dispatched)
    VALUES ('test', 'nobody', 'test', true) RETURNING id, created_at
  )
  INSERT INTO deliveries (destination_id, occasion, message_id, status, due_at)
  SELECT 'webhook:' || $1, 'test', id, 'pending', created_at FROM message`;

function listWebhooks(sql: Sql, caller: Caller): Promise<WebhookDto[]> {
  return sql.query(LIST, [caller.administration, caller.role, caller.operatorId]);
}

async function findWebhook(sql: Sql, caller: Caller, id: string): Promise<WebhookDto> {
  const webhook = (await listWebhooks(sql, caller)).find((own) => own.id === id.toLowerCase());
  if (!webhook) throw notFound('webhook');
  return webhook;
}

@Injectable()
export class WebhooksService {
  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
  ) {}

  list(caller: Caller): Promise<WebhookDto[]> {
    return listWebhooks(this.database, caller);
  }

  add(caller: Caller, address: string): Promise<WebhookWithSecretDto> {
    const url = checkWebhookUrl(address, this.settings.webhookHosts);
    const secret = newWebhookSecret();
    return this.database.transaction(async (tx) => {
      await tx.query('LOCK TABLE webhooks IN SHARE ROW EXCLUSIVE MODE');
      const values = [caller.administration, caller.operatorId, url, secret];
      const [added] = await tx.query<{ id: string }>(ADD, values);
      if (added) return { ...(await findWebhook(tx, caller, added.id)), secret };
      const detail = `There are already ${MAX_PER_OWNER} webhooks. Remove one first.`;
      throw new Problem(409, 'too-many-webhooks', detail, { params: { max: MAX_PER_OWNER } });
    });
  }

  async renewSecret(caller: Caller, id: string): Promise<WebhookWithSecretDto> {
    const webhook = await findWebhook(this.database, caller, id);
    const secret = newWebhookSecret();
    await this.database.query(
      `UPDATE webhooks SET secret = $2, previous_secret = secret,
         previous_secret_until = now() + interval '24 hours' WHERE id = $1`,
      [webhook.id, secret],
    );
    return { ...webhook, secret };
  }

  async test(caller: Caller, id: string): Promise<void> {
    const webhook = await findWebhook(this.database, caller, id);
    await this.database.query(QUEUE_TEST, [webhook.id]);
  }

  /** Whatever was still queued for it goes too. */
  async remove(caller: Caller, id: string): Promise<void> {
    const webhook = await findWebhook(this.database, caller, id);
    await this.database.query('DELETE FROM webhooks WHERE id = $1', [webhook.id]);
  }
}
