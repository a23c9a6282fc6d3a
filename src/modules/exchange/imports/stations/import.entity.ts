import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Country } from '../../../../domain/procedure/parties';

/** A committed file: one batch of requests, or one submission of an operator's drafts. */
@Entity('imports')
export class ImportEntity {
  @PrimaryColumn('uuid') id!: string;
  @Column('text') requester!: Country;
  @Column('uuid', { nullable: true }) operatorId!: string | null;
  @Column('text') fileSha256!: string;
  /** Of the stations as they were lodged, after the user's corrections. */
  @Column('text') contentSha256!: string;
  @Column('uuid', { nullable: true }) batchId!: string | null;
  @Column('uuid', { nullable: true }) submissionId!: string | null;
  @Column('integer') size!: number;
  @Column('uuid') importedBy!: string;
  @Column('timestamptz') importedAt!: Date;
}
