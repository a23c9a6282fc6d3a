import { randomBytes } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { Database } from '../../../platform/database/database';
import { SecretsKey } from '../../../platform/keys/secrets-key';
import { Outbox } from '../../../platform/outbox/outbox';
import { invalid, notFound, Problem } from '../../../platform/problems/problem';
import { Settings } from '../../../platform/settings/settings';
import type { Caller } from '../../accounts/caller';
import { isListed } from './host-list';
import type { WebhookDto, WebhookWithSecretDto } from './webhook.dto';
import { WebhooksRepository } from './webhooks.repository';

const MAX_PER_OWNER = 10;
const FORMER_SECRET_SIGNS_HOURS = 24;

@Injectable()
export class WebhooksService {
  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
    private readonly webhooks: WebhooksRepository,
    private readonly outbox: Outbox,
    private readonly key: SecretsKey,
  ) {}

  /** An admin oversees its operators' webhooks too: one may outlive the account that added it. */
  async list({ administration, operatorId }: Caller): Promise<WebhookDto[]> {
    const webhooks = await this.webhooks.list(administration, operatorId);
    return Promise.all(
      webhooks.map(async ({ secret, ...webhook }) => ({
        ...webhook,
        secretLost: (await this.key.decrypt(secret)) === undefined,
      })),
    );
  }

  add(caller: Caller, address: string): Promise<WebhookWithSecretDto> {
    const { administration, operatorId } = caller;
    const url = checkUrl(address, this.settings.webhookHosts);
    const secret = newSecret();
    return this.database.transaction(async () => {
      await this.database.lock('webhooks');
      if ((await this.webhooks.countOwnedBy(caller)) >= MAX_PER_OWNER) {
        const detail = `There are already ${MAX_PER_OWNER} webhooks. Remove one first.`;
        throw new Problem(409, 'too-many-webhooks', detail, { params: { max: MAX_PER_OWNER } });
      }
      const encrypted = await this.key.encrypt(secret);
      const id = await this.webhooks.add({ administration, operatorId, url, secret: encrypted });
      return { ...(await this.find(caller, id)), secret };
    });
  }

  async renewSecret(caller: Caller, id: string): Promise<WebhookWithSecretDto> {
    const webhook = await this.find(caller, id);
    const secret = newSecret();
    await this.webhooks.renewSecret(
      webhook.id,
      await this.key.encrypt(secret),
      FORMER_SECRET_SIGNS_HOURS,
    );
    return { ...webhook, secret, secretLost: false };
  }

  async test(caller: Caller, id: string): Promise<void> {
    const webhook = await this.find(caller, id);
    await this.outbox.announce({ kind: 'test', data: null }, { webhookId: webhook.id });
  }

  async remove(caller: Caller, id: string): Promise<void> {
    await this.webhooks.remove((await this.find(caller, id)).id);
  }

  private async find(caller: Caller, id: string): Promise<WebhookDto> {
    const webhook = (await this.list(caller)).find((own) => own.id === id.toLowerCase());
    if (!webhook) throw notFound('webhook');
    return webhook;
  }
}

function newSecret(): string {
  return `whsec_${randomBytes(32).toString('base64')}`;
}

/** The address in its normal form, if a webhook may call it. */
function checkUrl(text: string, hosts: string[]): string {
  const url = URL.parse(text);
  if (!url || !['http:', 'https:'].includes(url.protocol) || url.username || url.password) {
    const message = 'must be an http or https address with no user name or password';
    throw invalid([{ field: 'url', code: 'webhook-url', message }]);
  }
  if (!isListed(url, hosts)) {
    const { host } = url;
    const message = `names ${host}, which whoever runs the server has not put in --webhook-hosts`;
    throw invalid([{ field: 'url', code: 'webhook-host-not-listed', message, params: { host } }]);
  }
  url.hash = '';
  return url.href;
}
