import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Day } from '../../../domain/procedure/calendar';
import type { Dispatch, EventType } from '../../../domain/procedure/events';
import type { Country } from '../../../domain/procedure/parties';
import type { SignedMark } from '../../../domain/procedure/signed';

/** The append-only history from which every other row of a request follows. */
@Entity('events')
export class EventEntity {
  @PrimaryColumn('uuid') requestId!: string;
  @PrimaryColumn('integer') sequence!: number;
  @Column('smallint') version!: number;
  @Column('text') type!: EventType;
  @Column('text', { nullable: true }) administration!: Country | null;
  @Column('text', { nullable: true }) recordedBy!: Country | null;
  @Column('date') effectiveOn!: Day;
  @Column('timestamptz') effectiveAt!: Date;
  @Column('timestamptz') recordedAt!: Date;
  @Column('jsonb', { nullable: true }) dispatch!: Dispatch | null;
  @Column('jsonb', { nullable: true }) signed!: SignedMark | null;
  @Column('jsonb', { nullable: true }) actor!: object | null;
  @Column('jsonb') data!: object;
  @Column('jsonb') attachments!: object[];
  @Column('text') digest!: string;
}
