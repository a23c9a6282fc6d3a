import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';
import type { Day } from '../../../domain/procedure/calendar';
import type { Country } from '../../../domain/procedure/parties';
import type { Status } from '../../../domain/procedure/state';

/**
 * How many closed requests are alike in all that the counts and the figures tell apart. A trigger on
 * `request_states` keeps it. Acts that run together each leave a row, so only a sum has a meaning.
 */
@Entity('closed_counts')
export class ClosedCountEntity {
  @PrimaryGeneratedColumn('uuid') id!: string;
  @Column('text') requester!: Country;
  @Column('uuid', { nullable: true }) operatorId!: string | null;
  /** The first day of the month of lodging, in Paris. */
  @Column('date') month!: Day;
  @Column('text') status!: Status;
  @Column('integer', { nullable: true }) responseDays!: number | null;
  @Column('boolean') respondedLate!: boolean;
  @Column('integer') count!: number;
}
