import { Column, Entity, PrimaryColumn } from 'typeorm';

/** A request's Annex 1 screening: empty until it has been computed. */
@Entity('screenings')
export class ScreeningEntity {
  @PrimaryColumn('uuid') requestId!: string;
  @Column('double precision', { nullable: true }) marginDb!: number | null;
  @Column('jsonb', { nullable: true }) result!: object | null;
  @Column('text', { nullable: true }) failure!: string | null;
}
