import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Country } from '../../../../domain/procedure/parties';

/** A committed file: one batch of requests, or one submission of an operator's drafts. */
@Entity('imports')
export class ImportEntity {
  @PrimaryColumn({ name: 'id', type: 'uuid' })
  id!: string;

  @Column({ name: 'requester', type: 'text' })
  requester!: Country;

  @Column({ name: 'operator_id', type: 'uuid', nullable: true })
  operatorId!: string | null;

  @Column({ name: 'file_sha256', type: 'text' })
  fileSha256!: string;

  /** Of the stations as they were lodged, after the user's corrections. */
  @Column({ name: 'content_sha256', type: 'text' })
  contentSha256!: string;

  @Column({ name: 'batch_id', type: 'uuid', nullable: true })
  batchId!: string | null;

  @Column({ name: 'submission_id', type: 'uuid', nullable: true })
  submissionId!: string | null;

  @Column({ name: 'size', type: 'integer' })
  size!: number;

  @Column({ name: 'imported_by', type: 'uuid' })
  importedBy!: string;

  @Column({ name: 'imported_at', type: 'timestamptz' })
  importedAt!: Date;
}
