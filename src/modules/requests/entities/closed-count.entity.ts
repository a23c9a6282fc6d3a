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
  @PrimaryGeneratedColumn('uuid')
  id!: string;

  @Column('text')
  requester!: Country;

  @Column('uuid', { name: 'operator_id', nullable: true })
  operatorId!: string | null;

  /** The first day of the month of lodging, in Paris. */
  @Column('date')
  month!: Day;

  @Column('text')
  status!: Status;

  @Column('integer', { name: 'response_days', nullable: true })
  responseDays!: number | null;

  @Column('boolean', { name: 'responded_late' })
  respondedLate!: boolean;

  @Column('integer')
  count!: number;
}
