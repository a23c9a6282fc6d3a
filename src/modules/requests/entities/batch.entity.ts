import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Country } from '../../../domain/procedure/parties';

/** Requests that were lodged together. */
@Entity('batches')
export class BatchEntity {
  @PrimaryColumn({ name: 'id', type: 'uuid' })
  id!: string;

  @Column({ name: 'requester', type: 'text' })
  requester!: Country;

  @Column({ name: 'name', type: 'text' })
  name!: string;

  @Column({ name: 'size', type: 'integer' })
  size!: number;

  @Column({ name: 'recorded_at', type: 'timestamptz' })
  recordedAt!: Date;
}
