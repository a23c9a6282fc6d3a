import { Column, Entity, JoinColumn, ManyToOne, PrimaryColumn } from 'typeorm';
import { Operator } from '../../accounts/storage/operator.entity';
import type { Day } from '../../../domain/procedure/calendar';

export const APPROVAL_OF = { FR: 'approvedByFranceOn', ES: 'approvedBySpainOn' } as const;

/** Section 6: an arrangement between a French and a Spanish operator. */
@Entity('arrangements')
export class Arrangement {
  @PrimaryColumn('uuid') id!: string;
  /** The sequence of its first act. */
  @Column('bigint') position!: string;
  @Column('text') title!: string;
  @Column('uuid') frenchOperatorId!: string;

  @ManyToOne(() => Operator, { eager: true, nullable: false })
  @JoinColumn({ name: 'french_operator_id' })
  frenchOperator!: Operator;

  @Column('uuid') spanishOperatorId!: string;

  @ManyToOne(() => Operator, { eager: true, nullable: false })
  @JoinColumn({ name: 'spanish_operator_id' })
  spanishOperator!: Operator;

  @Column('double precision') fromMhz!: number;
  @Column('double precision') toMhz!: number;
  @Column('date') startsOn!: Day;
  /** Its last day, if it has one. */
  @Column('date', { nullable: true }) endsOn!: Day | null;
  @Column('date', { nullable: true }) approvedByFranceOn!: Day | null;
  @Column('date', { nullable: true }) approvedBySpainOn!: Day | null;
  /** The first day on which it no longer applies. */
  @Column('date', { nullable: true }) revokedOn!: Day | null;
}
