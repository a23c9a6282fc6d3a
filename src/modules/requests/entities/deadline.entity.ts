import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Day } from '../../../domain/procedure/calendar';
import type { Period } from '../../../domain/procedure/terms';

/** One of the two periods of a request. */
@Entity('deadlines')
export class DeadlineEntity {
  @PrimaryColumn('uuid') requestId!: string;
  @PrimaryColumn('text') period!: Period;
  @Column('date') startsOn!: Day;
  @Column('date') originalLastDay!: Day;
  @Column('date') lastDay!: Day;
}
