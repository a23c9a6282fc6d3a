import { Column, Entity, PrimaryColumn } from 'typeorm';

/** The one row that says what this database is. */
@Entity('installation')
export class Installation {
  @PrimaryColumn('uuid') id!: string;
  @Column('boolean') sandbox!: boolean;
  @Column('bigint') clockOffsetMs!: string;
  /** Where a server last said that it could be reached, for the links that commands print. */
  @Column('text', { nullable: true }) publicUrl!: string | null;
}
