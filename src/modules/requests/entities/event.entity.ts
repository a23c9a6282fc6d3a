import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Day } from '../../../domain/procedure/calendar';
import type { Dispatch, EventType } from '../../../domain/procedure/events';
import type { Country } from '../../../domain/procedure/parties';

/** The append-only history from which every other row of a request follows. */
@Entity('events')
export class EventEntity {
  @PrimaryColumn({ name: 'request_id', type: 'uuid' })
  requestId!: string;

  @PrimaryColumn({ name: 'sequence', type: 'integer' })
  sequence!: number;

  @Column({ name: 'version', type: 'smallint' })
  version!: number;

  @Column({ name: 'type', type: 'text' })
  type!: EventType;

  @Column({ name: 'administration', type: 'text', nullable: true })
  administration!: Country | null;

  @Column({ name: 'recorded_by', type: 'text', nullable: true })
  recordedBy!: Country | null;

  @Column({ name: 'effective_on', type: 'date' })
  effectiveOn!: Day;

  @Column({ name: 'effective_at', type: 'timestamptz' })
  effectiveAt!: Date;

  @Column({ name: 'recorded_at', type: 'timestamptz' })
  recordedAt!: Date;

  @Column({ name: 'dispatch', type: 'jsonb', nullable: true })
  dispatch!: Dispatch | null;

  @Column({ name: 'actor', type: 'jsonb', nullable: true })
  actor!: object | null;

  @Column({ name: 'data', type: 'jsonb' })
  data!: object;

  @Column({ name: 'attachments', type: 'jsonb' })
  attachments!: object[];

  @Column({ name: 'digest', type: 'text' })
  digest!: string;
}
