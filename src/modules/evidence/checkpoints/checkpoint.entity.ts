import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Day } from '../../../domain/procedure/calendar';

/** One day's signed statement. With those before it, it covers every history. */
@Entity('checkpoints')
export class CheckpointEntity {
  @PrimaryColumn({ name: 'number', type: 'integer' })
  number!: number;

  @Column({ name: 'format', type: 'text' })
  format!: string;

  @Column({ name: 'installation', type: 'text' })
  installation!: string;

  @Column({ name: 'sandbox', type: 'boolean' })
  sandbox!: boolean;

  @Column({ name: 'day', type: 'date' })
  day!: Day;

  @Column({ name: 'made_at', type: 'timestamptz' })
  madeAt!: Date;

  /** How many the register holds. */
  @Column({ name: 'requests', type: 'integer' })
  requests!: number;

  /** How many of them are new or have moved since the checkpoint before. */
  @Column({ name: 'heads', type: 'integer' })
  heads!: number;

  @Column({ name: 'heads_digest', type: 'text' })
  headsDigest!: string;

  /** How many acts on the agreement itself there are, and the digest of the last. */
  @Column({ name: 'agreement_acts', type: 'integer' })
  agreementActs!: number;

  @Column({ name: 'agreement_digest', type: 'text', nullable: true })
  agreementDigest!: string | null;

  /** The digest of the checkpoint before. */
  @Column({ name: 'previous', type: 'text', nullable: true })
  previous!: string | null;

  @Column({ name: 'public_key', type: 'text' })
  publicKey!: string;

  @Column({ name: 'signature', type: 'text' })
  signature!: string;
}
