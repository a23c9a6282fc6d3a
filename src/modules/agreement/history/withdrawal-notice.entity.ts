import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Day } from '../../../domain/procedure/calendar';
import type { Country } from '../../../domain/procedure/parties';

/** Section 8: one Administration's notice that it leaves the agreement. */
@Entity('withdrawal_notices')
export class WithdrawalNotice {
  @PrimaryColumn('uuid') id!: string;
  /** The sequence of its first act. */
  @Column('bigint') position!: string;
  @Column('text') givenBy!: Country;
  @Column('date') givenOn!: Day;
  /** The first day on which nothing can be lodged. */
  @Column('date') endsOn!: Day;
  @Column('date', { nullable: true }) retractedOn!: Day | null;
}
