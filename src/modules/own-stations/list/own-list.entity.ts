import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Country } from '../../../domain/procedure/parties';

/** Each side has one list at most. */
@Entity('own_lists')
export class OwnList {
  @PrimaryColumn('text') administration!: Country;
  /** New with each load, so that nobody replaces or clears a list that they have not seen. */
  @Column('uuid') id!: string;
  @Column('text', { nullable: true }) filename!: string | null;
  @Column('timestamptz') loadedAt!: Date;
}
