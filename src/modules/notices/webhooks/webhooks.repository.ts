import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { IsNull, Repository } from 'typeorm';
import type { Country } from '../../../domain/procedure/parties';
import { Database } from '../../../platform/database/database';
import { DESTINATION, Destination } from '../delivery/destination.entity';
import type { WebhookDto } from './webhook.dto';
import { Webhook } from '../delivery/webhook.entity';

type Owner = Pick<Webhook, 'administration' | 'operatorId'>;

type Listed = Omit<WebhookDto, 'secretLost'> & Pick<Webhook, 'secret'>;

const LIST = `
  SELECT w.id, w.url, w.secret, o.name AS operator, w.created_at AS "createdAt",
    d.failure IS NOT NULL AS failing, d.failure IS NOT DISTINCT FROM 'gone' AS stopped,
    (SELECT max(finished_at) FROM deliveries
     WHERE destination_id = d.id AND status = 'delivered') AS "lastDeliveredAt"
  FROM webhooks w JOIN destinations d ON d.webhook_id = w.id
  LEFT JOIN operators o ON o.id = w.operator_id
  WHERE w.administration = $1 AND ($2::uuid IS NULL OR w.operator_id = $2)
  ORDER BY w.created_at`;

@Injectable()
export class WebhooksRepository {
  constructor(
    private readonly database: Database,
    @InjectRepository(Webhook) private readonly webhooks: Repository<Webhook>,
    @InjectRepository(Destination) private readonly destinations: Repository<Destination>,
  ) {}

  /** One operator's, or else all those of the side. */
  list(side: Country, operatorId: string | null): Promise<Listed[]> {
    return this.database.query(LIST, [side, operatorId]);
  }

  find(id: string): Promise<Webhook | null> {
    return this.webhooks.findOneBy({ id });
  }

  countOwnedBy({ administration, operatorId }: Owner): Promise<number> {
    return this.webhooks.countBy({ administration, operatorId: operatorId ?? IsNull() });
  }

  async add(fields: Owner & Pick<Webhook, 'url' | 'secret'>): Promise<string> {
    const webhook = await this.webhooks.save(fields);
    await this.destinations.insert(DESTINATION.webhook(webhook));
    return webhook.id;
  }

  async renewSecret(id: string, secret: string, overlapHours: number): Promise<void> {
    await this.webhooks.update(id, {
      secret,
      previousSecret: () => 'secret',
      previousSecretUntil: () => `now() + make_interval(hours => ${overlapHours})`,
    });
  }

  /** Its destination goes with it, and whatever was still queued. */
  async remove(id: string): Promise<void> {
    await this.webhooks.delete(id);
  }
}
