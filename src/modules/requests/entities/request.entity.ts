import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Country } from '../../../domain/procedure/parties';
import type { Terms } from '../../../domain/procedure/terms';
import type { Station } from '../../../domain/stations/station';

/** What was lodged. It never changes. */
@Entity('requests')
export class RequestEntity {
  @PrimaryColumn({ name: 'id', type: 'uuid' })
  id!: string;

  @Column({ name: 'reference', type: 'text' })
  reference!: string;

  @Column({ name: 'requester', type: 'text' })
  requester!: Country;

  @Column({ name: 'operator_id', type: 'uuid', nullable: true })
  operatorId!: string | null;

  @Column({ name: 'batch_id', type: 'uuid', nullable: true })
  batchId!: string | null;

  @Column({ name: 'replaces_id', type: 'uuid', nullable: true })
  replacesId!: string | null;

  @Column({ name: 'their_reference', type: 'text', nullable: true })
  theirReference!: string | null;

  @Column({ name: 'lodged_at', type: 'timestamptz' })
  lodgedAt!: Date;

  @Column({ name: 'station', type: 'jsonb' })
  station!: Station;

  @Column({ name: 'terms', type: 'jsonb' })
  terms!: Terms;

  @Column({ name: 'station_key', type: 'text' })
  stationKey!: string;

  @Column({ name: 'search_text', type: 'text' })
  searchText!: string;
}
