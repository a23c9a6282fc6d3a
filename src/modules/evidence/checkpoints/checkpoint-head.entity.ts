import { Column, Entity, PrimaryColumn } from 'typeorm';

/** The last event of one request, as a checkpoint found it. */
@Entity('checkpoint_heads')
export class CheckpointHeadEntity {
  @PrimaryColumn('integer') checkpoint!: number;
  @PrimaryColumn('text') reference!: string;
  @Column('integer') sequence!: number;
  @Column('text') digest!: string;
}
