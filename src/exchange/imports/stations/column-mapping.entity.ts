import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Mapping } from '../../reading/reading';

/** What one user said that the columns hold, in a file with these headers. */
@Entity('column_mappings')
export class ColumnMappingEntity {
  @PrimaryColumn({ name: 'user_id', type: 'uuid' })
  userId!: string;

  @PrimaryColumn({ name: 'headers_key', type: 'text' })
  headersKey!: string;

  @Column({ name: 'mappings', type: 'jsonb' })
  mappings!: Mapping[];

  @Column({ name: 'kept_at', type: 'timestamptz' })
  keptAt!: Date;
}
