import { Column, Entity, PrimaryColumn } from 'typeorm';

/** A request's Annex 1 screening: empty until it has been computed. */
@Entity('screenings')
export class ScreeningEntity {
  @PrimaryColumn({ name: 'request_id', type: 'uuid' })
  requestId!: string;

  @Column({ name: 'margin_db', type: 'double precision', nullable: true })
  marginDb!: number | null;

  @Column({ name: 'result', type: 'jsonb', nullable: true })
  result!: object | null;

  @Column({ name: 'failure', type: 'text', nullable: true })
  failure!: string | null;
}
