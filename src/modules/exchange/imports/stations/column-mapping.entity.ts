import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Mapping } from '../../reading/reading';

/** What one user said that the columns hold, in a file with these headers. */
@Entity('column_mappings')
export class ColumnMappingEntity {
  @PrimaryColumn('uuid') userId!: string;
  @PrimaryColumn('text') headersKey!: string;
  @Column('jsonb') mappings!: Mapping[];
  @Column('timestamptz') keptAt!: Date;
}
