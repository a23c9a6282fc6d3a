import { Column, Entity, PrimaryColumn } from 'typeorm';

/** The first answer to a call, kept under the user's own key. */
@Entity('idempotency_keys')
export class IdempotencyKeyEntity {
  @PrimaryColumn('uuid') userId!: string;
  @PrimaryColumn('text') key!: string;
  @Column('text') fingerprint!: string;
  @Column('json', { nullable: true }) answer!: object | null;
  @Column('timestamptz') createdAt!: Date;
}
