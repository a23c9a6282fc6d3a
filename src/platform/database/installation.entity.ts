import { Column, Entity, PrimaryColumn } from 'typeorm';

/** The one row that says what this database is. */
@Entity('installation')
export class Installation {
  @PrimaryColumn('uuid')
  id!: string;

  @Column('boolean')
  sandbox!: boolean;

  @Column('bigint', { name: 'clock_offset_ms' })
  clockOffsetMs!: string;

  /** Where a server last said that it could be reached, for the links that commands print. */
  @Column('text', { name: 'public_url', nullable: true })
  publicUrl!: string | null;
}
