import { Column, Entity, PrimaryColumn } from 'typeorm';

/** An act of ours that has left in a signed file. */
@Entity('sent_acts')
export class SentAct {
  @PrimaryColumn('text') digest!: string;
  /** Null for an act on the agreement itself. */
  @Column('uuid', { nullable: true }) requestId!: string | null;
  @Column('integer') sequence!: number;
  @Column('timestamptz') sentAt!: Date;
  /** When it is sent again. Null once it is acknowledged. */
  @Column('timestamptz', { nullable: true }) chaseAt!: Date | null;
  /** Whether the other side could record it. Null until it says. */
  @Column('boolean', { nullable: true }) applied!: boolean | null;
}
