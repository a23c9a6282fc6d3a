import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Country } from '../../domain/procedure/parties';

/** What a colleague wrote for colleagues, on a batch or on some requests. It is no event. */
@Entity('notes')
export class Note {
  @PrimaryColumn('uuid') id!: string;
  /** The author's. Only its staff may know that the note exists. */
  @Column('text') administration!: Country;
  @Column('uuid') authorId!: string;
  @Column('uuid', { nullable: true }) batchId!: string | null;
  @Column('text') text!: string;
  @Column('timestamptz') writtenAt!: Date;
}
