import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Day } from '../../../domain/procedure/calendar';
import type { Country } from '../../../domain/procedure/parties';
import type { HoldCode, Status } from '../../../domain/procedure/state';

/** Where the events have left a request, before the clock is taken into account. */
@Entity('request_states')
export class RequestStateEntity {
  @PrimaryColumn({ name: 'request_id', type: 'uuid' })
  requestId!: string;

  @Column({ name: 'requester', type: 'text' })
  requester!: Country;

  @Column({ name: 'operator_id', type: 'uuid', nullable: true })
  operatorId!: string | null;

  @Column({ name: 'lodged_at', type: 'timestamptz' })
  lodgedAt!: Date;

  @Column({ name: 'recorded_status', type: 'text' })
  recordedStatus!: Exclude<Status, 'overdue'>;

  @Column({ name: 'last_day', type: 'date', nullable: true })
  lastDay!: Day | null;

  @Column({ name: 'expires_at', type: 'timestamptz', nullable: true })
  expiresAt!: Date | null;

  @Column({ name: 'outcome_on', type: 'date', nullable: true })
  outcomeOn!: Day | null;

  /** From the start of the response period. Null unless the affected Administration responded. */
  @Column({ name: 'response_days', type: 'integer', nullable: true })
  responseDays!: number | null;

  @Column({ name: 'responded_late', type: 'boolean' })
  respondedLate!: boolean;

  @Column({ name: 'in_service_from', type: 'date', nullable: true })
  inServiceFrom!: Day | null;

  /** A deemed agreement or an entry into service has been set aside, a consent struck out, or an outcome rectified to a refusal. */
  @Column({ name: 'reversed', type: 'boolean' })
  reversed!: boolean;

  /** Those that follow from the history, whether or not silence has made it positive yet. */
  @Column({ name: 'holds', type: 'text', array: true })
  holds!: readonly HoldCode[];

  /** Deemed positive in format 1, so that nothing holds it. */
  @Column({ name: 'predates_holds', type: 'boolean' })
  predatesHolds!: boolean;

  /** The Administrations that have a letter to post. */
  @Column({ name: 'undispatched_by', type: 'text', array: true })
  undispatchedBy!: Country[];

  /** The Administration whose proposal to rectify is pending. */
  @Column({ name: 'rectification_by', type: 'text', nullable: true })
  rectificationBy!: Country | null;

  @Column({ name: 'expiry_due_at', type: 'timestamptz', nullable: true })
  expiryDueAt!: Date | null;

  @Column({ name: 'remind_from', type: 'timestamptz', nullable: true })
  remindFrom!: Date | null;

  @Column({ name: 'sequence', type: 'integer' })
  sequence!: number;

  @Column({ name: 'digest', type: 'text' })
  digest!: string;

  @Column({ name: 'reminder_undelivered', type: 'boolean' })
  reminderUndelivered!: boolean;
}
