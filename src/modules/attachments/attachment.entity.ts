import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Country } from '../../domain/procedure/parties';

/** An uploaded file. It is kept for good once an act names it. */
@Entity('attachments')
export class AttachmentEntity {
  @PrimaryColumn('uuid') id!: string;
  @Column('text') administration!: Country;
  /** Null for the copy of a letter that the server has mailed. */
  @Column('uuid', { nullable: true }) uploadedBy!: string | null;
  @Column('timestamptz') uploadedAt!: Date;
  @Column('text') filename!: string;
  @Column('integer') size!: number;
  @Column('text') sha256!: string;
  @Column('boolean') attached!: boolean;
  @Column('bytea', { select: false }) content!: Buffer;
}
