import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Day } from '../../../domain/procedure/calendar';

/** One day's signed statement. With those before it, it covers every history. */
@Entity('checkpoints')
export class CheckpointEntity {
  @PrimaryColumn('integer') number!: number;
  @Column('text') format!: string;
  @Column('text') installation!: string;
  @Column('boolean') sandbox!: boolean;
  @Column('date') day!: Day;
  @Column('timestamptz') madeAt!: Date;
  /** How many the register holds. */
  @Column('integer') requests!: number;
  /** How many of them are new or have moved since the checkpoint before. */
  @Column('integer') heads!: number;
  @Column('text') headsDigest!: string;
  /** How many acts on the agreement itself there are, and the digest of the last. */
  @Column('integer') agreementActs!: number;
  @Column('text', { nullable: true }) agreementDigest!: string | null;
  /** The digest of the checkpoint before. */
  @Column('text', { nullable: true }) previous!: string | null;
  @Column('text') publicKey!: string;
  @Column('text') signature!: string;
}
