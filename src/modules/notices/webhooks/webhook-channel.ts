import { Injectable } from '@nestjs/common';
import { Database } from '../../../platform/database/database';
import { Settings } from '../../../platform/settings/settings';
import type { Attempt, Channel, Sent } from '../delivery/channel';
import { loadNotices, MESSAGE_COLUMNS, type MessageRow } from '../messages/notice';
import { STILL_TRUE } from '../messages/still-true';
import { payloadOf } from './payload';
import { post } from './post';
import { Resolver } from './resolver';
import { signatureHeaders } from './signature';

// An event is a fact of the history, and is sent whatever became of it. A warning or a hold is not.
const LOAD_CALL = {
  name: 'load-webhook-call',
  text: `
    SELECT ${MESSAGE_COLUMNS}, w.url, w.operator_id IS NOT NULL AS "isOperator", legal_now() AS now,
      array_remove(ARRAY[w.secret,
        CASE WHEN w.previous_secret_until > now() THEN w.previous_secret END], NULL) AS secrets
    FROM webhooks w, messages m
    WHERE w.id = $1 AND m.id = $2 AND (m.kind NOT IN ('warning', 'hold') OR ${STILL_TRUE})`,
};

type CallRow = MessageRow & { url: string; isOperator: boolean; now: Date; secrets: string[] };

@Injectable()
export class WebhookChannel implements Channel {
  readonly name = 'webhook';
  /** Waiting costs only a socket, and there must be room beside every receiver that hangs. */
  readonly capacity = 200;

  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
    private readonly resolver: Resolver,
  ) {}

  async send(attempt: Attempt, signal: AbortSignal): Promise<Sent | undefined> {
    const [row] = await this.database.query<CallRow>(LOAD_CALL, [
      attempt.webhookId,
      attempt.messageId,
    ]);
    if (!row) return undefined;
    const { publicUrl, sandbox, webhookHosts } = this.settings;
    const [notice] = await loadNotices(this.database, [row], row);
    const { type, data } = await payloadOf(this.database, notice!, { ...row, publicUrl });
    const body = JSON.stringify({ type, timestamp: row.createdAt, sandbox, data });
    const headers = signatureHeaders(row.secrets, attempt.id, new Date(), body);
    await post({ url: new URL(row.url), headers, body }, webhookHosts, this.resolver, signal);
    return { to: row.url };
  }
}
