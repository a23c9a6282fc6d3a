import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Day } from '../../../domain/procedure/calendar';
import type { Period } from '../../../domain/procedure/terms';

/** One of the two periods of a request. */
@Entity('deadlines')
export class DeadlineEntity {
  @PrimaryColumn({ name: 'request_id', type: 'uuid' })
  requestId!: string;

  @PrimaryColumn({ name: 'period', type: 'text' })
  period!: Period;

  @Column({ name: 'starts_on', type: 'date' })
  startsOn!: Day;

  @Column({ name: 'original_last_day', type: 'date' })
  originalLastDay!: Day;

  @Column({ name: 'last_day', type: 'date' })
  lastDay!: Day;
}
