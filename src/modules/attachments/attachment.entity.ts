import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Country } from '../../domain/procedure/parties';

/** An uploaded file. It is kept for good once an act names it. */
@Entity('attachments')
export class AttachmentEntity {
  @PrimaryColumn({ name: 'id', type: 'uuid' })
  id!: string;

  @Column({ name: 'administration', type: 'text' })
  administration!: Country;

  /** Null for the copy of a letter that the server has mailed. */
  @Column({ name: 'uploaded_by', type: 'uuid', nullable: true })
  uploadedBy!: string | null;

  @Column({ name: 'uploaded_at', type: 'timestamptz' })
  uploadedAt!: Date;

  @Column({ name: 'filename', type: 'text' })
  filename!: string;

  @Column({ name: 'size', type: 'integer' })
  size!: number;

  @Column({ name: 'sha256', type: 'text' })
  sha256!: string;

  @Column({ name: 'attached', type: 'boolean' })
  attached!: boolean;

  @Column({ name: 'content', type: 'bytea', select: false })
  content!: Buffer;
}
