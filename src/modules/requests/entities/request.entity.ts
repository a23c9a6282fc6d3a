import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Country } from '../../../domain/procedure/parties';
import type { Terms } from '../../../domain/procedure/terms';
import type { Station } from '../../../domain/stations/station';

/** What was lodged. It never changes. */
@Entity('requests')
export class RequestEntity {
  @PrimaryColumn('uuid') id!: string;
  @Column('text') reference!: string;
  @Column('text') requester!: Country;
  @Column('uuid', { nullable: true }) operatorId!: string | null;
  @Column('uuid', { nullable: true }) batchId!: string | null;
  @Column('uuid', { nullable: true }) replacesId!: string | null;
  @Column('text', { nullable: true }) theirReference!: string | null;
  @Column('timestamptz') lodgedAt!: Date;
  @Column('jsonb') station!: Station;
  @Column('jsonb') terms!: Terms;
  @Column('text') stationKey!: string;
  @Column('text') searchText!: string;
}
