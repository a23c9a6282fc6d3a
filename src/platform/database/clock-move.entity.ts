import { Column, Entity, PrimaryColumn } from 'typeorm';

/** One setting of a sandbox's clock. A mail server dates mail in real time, which these translate. */
@Entity('clock_moves')
export class ClockMove {
  @PrimaryColumn('timestamptz') movedAt!: Date;
  @Column('bigint') offsetBeforeMs!: string;
}
