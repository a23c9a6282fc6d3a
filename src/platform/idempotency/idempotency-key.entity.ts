import { Column, Entity, PrimaryColumn } from 'typeorm';

/** The first answer to a call, kept under the user's own key. */
@Entity('idempotency_keys')
export class IdempotencyKeyEntity {
  @PrimaryColumn({ name: 'user_id', type: 'uuid' })
  userId!: string;

  @PrimaryColumn({ name: 'key', type: 'text' })
  key!: string;

  @Column({ name: 'fingerprint', type: 'text' })
  fingerprint!: string;

  @Column({ name: 'answer', type: 'json', nullable: true })
  answer!: object | null;

  @Column({ name: 'created_at', type: 'timestamptz' })
  createdAt!: Date;
}
