import { Column, Entity, JoinColumn, ManyToOne, PrimaryColumn } from 'typeorm';
import { Operator } from '../../accounts/operators/operator.entity';
import type { Day } from '../../../domain/procedure/calendar';

export const APPROVAL_OF = { FR: 'approvedByFranceOn', ES: 'approvedBySpainOn' } as const;

/** Section 6: an arrangement between a French and a Spanish operator. */
@Entity('arrangements')
export class Arrangement {
  @PrimaryColumn('uuid')
  id!: string;

  /** The sequence of its first act. */
  @Column('bigint')
  position!: string;

  @Column('text')
  title!: string;

  @Column('uuid', { name: 'french_operator_id' })
  frenchOperatorId!: string;

  @ManyToOne(() => Operator, { eager: true, nullable: false })
  @JoinColumn({ name: 'french_operator_id' })
  frenchOperator!: Operator;

  @Column('uuid', { name: 'spanish_operator_id' })
  spanishOperatorId!: string;

  @ManyToOne(() => Operator, { eager: true, nullable: false })
  @JoinColumn({ name: 'spanish_operator_id' })
  spanishOperator!: Operator;

  @Column('double precision', { name: 'from_mhz' })
  fromMhz!: number;

  @Column('double precision', { name: 'to_mhz' })
  toMhz!: number;

  @Column('date', { name: 'starts_on' })
  startsOn!: Day;

  /** Its last day, if it has one. */
  @Column('date', { name: 'ends_on', nullable: true })
  endsOn!: Day | null;

  @Column('date', { name: 'approved_by_france_on', nullable: true })
  approvedByFranceOn!: Day | null;

  @Column('date', { name: 'approved_by_spain_on', nullable: true })
  approvedBySpainOn!: Day | null;

  /** The first day on which it no longer applies. */
  @Column('date', { name: 'revoked_on', nullable: true })
  revokedOn!: Day | null;
}
