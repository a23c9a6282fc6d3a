import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Country } from '../../../domain/procedure/parties';

@Entity('administrations')
export class Administration {
  @PrimaryColumn('text') code!: Country;
  @Column('text') name!: string;
  /** The official mailbox. */
  @Column('text', { nullable: true }) email!: string | null;
  @Column('boolean') autoRemind!: boolean;
  @Column('boolean') autoAcceptReports!: boolean;
  /** How many days before a period ends this side is warned, the earliest warning first. */
  @Column('integer', { array: true }) warningDays!: number[];
  @Column('boolean') requireSecondFactor!: boolean;
  @Column('boolean') requireSingleSignOn!: boolean;
  @Column('boolean') byCorrespondence!: boolean;
  /** The fingerprint of the key with which its own installation signs, if it runs one. */
  @Column('text', { nullable: true }) key!: string | null;
}
