import { Injectable } from '@nestjs/common';
import { Webhook as Signer } from 'standardwebhooks';
import { Clock } from '../../../platform/database/clock';
import { SecretsKey } from '../../../platform/keys/secrets-key';
import { Settings } from '../../../platform/settings/settings';
import { CheckpointsService } from '../../evidence/checkpoints/checkpoints.service';
import { type Attempt, type Channel, DeliveryFailure, type Sent } from '../delivery/channel';
import { isStillTrue, type NoticeRow } from '../notice';
import { NoticesRepository } from '../notices.repository';
import { NoticesService } from '../notices.service';
import { payloadOf } from './payload';
import { gone, post, Resolver } from './post';
import type { Webhook } from '../delivery/webhook.entity';
import { WebhooksRepository } from './webhooks.repository';

@Injectable()
export class WebhookChannel implements Channel {
  readonly name = 'webhook';
  /** Waiting costs only a socket, and there must be room beside every receiver that hangs. */
  readonly capacity = 200;

  constructor(
    private readonly settings: Settings,
    private readonly clock: Clock,
    private readonly webhooks: WebhooksRepository,
    private readonly rows: NoticesRepository,
    private readonly notices: NoticesService,
    private readonly checkpoints: CheckpointsService,
    private readonly resolver: Resolver,
    private readonly key: SecretsKey,
  ) {}

  async send(attempt: Attempt, signal: AbortSignal): Promise<Sent | undefined> {
    const webhook = await this.webhooks.find(attempt.webhookId!);
    const row = (await this.rows.find([attempt.noticeId]))[0]!;
    // An event is a fact of the history, and is sent whatever became of it. A warning or a hold is not.
    if (!webhook || (row.sequence === null && !isStillTrue(row))) return undefined;
    if (attempt.lastFailure === 'gone' && row.kind !== 'test') throw gone();

    const { sandbox } = this.settings;
    const { type, data } = await this.payload(row, webhook);
    const body = JSON.stringify({ type, timestamp: row.createdAt, sandbox, data });
    const headers = signatureHeaders(await this.secretsOf(webhook), attempt.id, body);
    await post({ url: new URL(webhook.url), headers, body }, this.settings, this.resolver, signal);
    return { to: webhook.url };
  }

  /** A call is never made unsigned. It waits for the key, for a new secret or for another instance. */
  private async secretsOf({
    secret,
    previousSecret,
    previousSecretUntil,
  }: Webhook): Promise<string[]> {
    const current = await this.key.decrypt(secret);
    if (current === undefined) {
      const reason = 'The server lacks the key to this webhook’s secret. Renew the secret.';
      throw new DeliveryFailure('deferred', reason);
    }
    const previous =
      previousSecret &&
      previousSecretUntil! > new Date() &&
      (await this.key.decrypt(previousSecret));
    return previous ? [current, previous] : [current];
  }

  private async payload(
    row: NoticeRow,
    { operatorId }: Webhook,
  ): Promise<{ type: string; data: object }> {
    const now = await this.clock.now();
    const notice = (await this.notices.load([row], { isOperator: operatorId !== null }))[0]!;
    if (notice.kind !== 'checkpoint')
      return payloadOf(notice, { now, publicUrl: this.settings.publicUrl });
    return { type: 'checkpoint.signed', data: await this.checkpoints.summary(notice.data.number) };
  }
}

/** The three headers of Standard Webhooks, with one signature for each secret in use. */
function signatureHeaders(secrets: string[], id: string, body: string): Record<string, string> {
  const sentAt = new Date();
  return {
    'webhook-id': id,
    'webhook-timestamp': String(Math.floor(sentAt.getTime() / 1000)),
    'webhook-signature': secrets.map((one) => new Signer(one).sign(id, sentAt, body)).join(' '),
  };
}
