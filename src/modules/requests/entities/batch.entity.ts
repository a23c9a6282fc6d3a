import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Country } from '../../../domain/procedure/parties';

/** Requests that were lodged together. */
@Entity('batches')
export class BatchEntity {
  @PrimaryColumn('uuid') id!: string;
  @Column('text') requester!: Country;
  @Column('text') name!: string;
  @Column('integer') size!: number;
  @Column('timestamptz') recordedAt!: Date;
}
