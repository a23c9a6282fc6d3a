import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Day } from '../../../domain/procedure/calendar';
import type { Country } from '../../../domain/procedure/parties';
import type { ExtensionStatus } from '../../../domain/procedure/state';
import type { Period } from '../../../domain/procedure/terms';

/** A proposal to move a deadline, and what became of it. */
@Entity('extensions')
export class ExtensionEntity {
  @PrimaryColumn('uuid') id!: string;
  @Column('uuid') requestId!: string;
  @Column('text') period!: Period;
  @Column('date') previousLastDay!: Day;
  @Column('date') until!: Day;
  @Column('text') reason!: string;
  @Column('text') proposedBy!: Country;
  @Column('timestamptz') proposedAt!: Date;
  @Column('text') recordedStatus!: ExtensionStatus;
  @Column('text', { nullable: true }) decidedBy!: Country | null;
  @Column('timestamptz', { nullable: true }) decidedAt!: Date | null;
}
