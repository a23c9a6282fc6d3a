import { Entity, PrimaryColumn } from 'typeorm';

/** One notice in one mail. */
@Entity('delivery_items')
export class DeliveryItem {
  @PrimaryColumn('uuid', { name: 'delivery_id' })
  deliveryId!: string;

  @PrimaryColumn('bigint', { name: 'message_id' })
  messageId!: string;
}
