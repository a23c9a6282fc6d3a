import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Day } from '../../../domain/procedure/calendar';
import type { Country } from '../../../domain/procedure/parties';
import type { HoldCode, Status } from '../../../domain/procedure/state';

/** Where the events have left a request, before the clock is taken into account. */
@Entity('request_states')
export class RequestStateEntity {
  @PrimaryColumn('uuid') requestId!: string;
  @Column('text') requester!: Country;
  @Column('uuid', { nullable: true }) operatorId!: string | null;
  @Column('timestamptz') lodgedAt!: Date;
  @Column('text') recordedStatus!: Exclude<Status, 'overdue'>;
  @Column('date', { nullable: true }) lastDay!: Day | null;
  @Column('timestamptz', { nullable: true }) expiresAt!: Date | null;
  @Column('date', { nullable: true }) outcomeOn!: Day | null;
  /** From the start of the response period. Null unless the affected Administration responded. */
  @Column('integer', { nullable: true }) responseDays!: number | null;
  @Column('boolean') respondedLate!: boolean;
  @Column('date', { nullable: true }) inServiceFrom!: Day | null;
  @Column('date', { nullable: true }) inServiceUntil!: Day | null;
  /** See `closesLine`. */
  @Column('boolean') closesLine!: boolean;
  /** See `turningDaysOf`. */
  @Column('date', { array: true }) agreedDays!: Day[];
  @Column('date', { array: true }) deemedDays!: Day[];
  /** A deemed agreement or an entry into service has been set aside, a consent struck out, or an outcome rectified to a refusal. */
  @Column('boolean') reversed!: boolean;
  /** Those that follow from the history, whether or not silence has made it positive yet. */
  @Column('text', { array: true }) holds!: readonly HoldCode[];
  /** Deemed positive in format 1, so that nothing holds it. */
  @Column('boolean') predatesHolds!: boolean;
  /** The Administrations that have a letter to post. */
  @Column('text', { array: true }) undispatchedBy!: Country[];
  /** The Administration whose proposal to rectify is pending. */
  @Column('text', { nullable: true }) rectificationBy!: Country | null;
  @Column('timestamptz', { nullable: true }) expiryDueAt!: Date | null;
  @Column('timestamptz', { nullable: true }) remindFrom!: Date | null;
  @Column('integer') sequence!: number;
  @Column('text') digest!: string;
  @Column('boolean') reminderUndelivered!: boolean;
}
