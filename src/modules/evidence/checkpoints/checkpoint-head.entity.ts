import { Column, Entity, PrimaryColumn } from 'typeorm';

/** The last event of one request, as a checkpoint found it. */
@Entity('checkpoint_heads')
export class CheckpointHeadEntity {
  @PrimaryColumn({ name: 'checkpoint', type: 'integer' })
  checkpoint!: number;

  @PrimaryColumn({ name: 'reference', type: 'text' })
  reference!: string;

  @Column({ name: 'sequence', type: 'integer' })
  sequence!: number;

  @Column({ name: 'digest', type: 'text' })
  digest!: string;
}
