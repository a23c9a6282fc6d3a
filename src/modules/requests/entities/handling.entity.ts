import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Country } from '../../../domain/procedure/parties';

export const TRIAGES = ['harmless', 'to-study'] as const;
export type Triage = (typeof TRIAGES)[number];

/** How one Administration shares out its work on a request. It is private, and no part of the history. */
@Entity('handlings')
export class HandlingEntity {
  @PrimaryColumn('uuid') requestId!: string;
  @PrimaryColumn('text') administration!: Country;
  @Column('uuid', { nullable: true }) handlerId!: string | null;
  /** An officer's own judgement. Without one, the screening decides. */
  @Column('text', { nullable: true }) triage!: Triage | null;
}
