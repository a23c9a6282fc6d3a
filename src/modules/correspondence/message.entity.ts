import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Day } from '../../domain/procedure/calendar';
import type { Country } from '../../domain/procedure/parties';
import { SIGNATURE_WARNINGS } from '../peer/receiving/read-signed-file';
import { FAULTS, type Kind, type Part } from './reading/mail';

export const MESSAGE_STATUSES = ['waiting', 'recorded', 'dismissed'] as const;
export type MessageStatus = (typeof MESSAGE_STATUSES)[number];

/** What an officer must know of a message before trusting what the tray shows of it. */
export const WARNINGS = [...FAULTS, ...SIGNATURE_WARNINGS] as const;
export type Warning = (typeof WARNINGS)[number];

/** A mail in one side's tray. What it holds is in the histories of the requests, and not here. */
@Entity('messages')
export class Message {
  /** Also the id of the attachment that keeps the mail whole. */
  @PrimaryColumn('uuid') id!: string;
  @Column('text') administration!: Country;
  @Column('text') fingerprint!: string;
  @Column('date') receivedOn!: Day;
  /** This and `handledAt` are legal time. */
  @Column('timestamptz') takenAt!: Date;
  @Column('integer') size!: number;
  @Column('text') sender!: string;
  @Column('text') senderName!: string;
  @Column('text') subject!: string;
  @Column('text', { select: false }) text!: string;
  @Column('jsonb') parts!: Part[];
  @Column('text') kind!: Kind;
  @Column('text', { nullable: true }) warning!: Warning | null;
  /** It counts as the other side's, and is neither automatic nor a report. Only such a message holds. */
  @Column('boolean') isReply!: boolean;
  /** The requests that it matches. */
  @Column('uuid', { array: true }) requestIds!: string[];
  @Column('text') status!: MessageStatus;
  @Column('timestamptz', { nullable: true }) handledAt!: Date | null;
  /** An officer's name. Null if the server dealt with it. */
  @Column('text', { nullable: true }) handledBy!: string | null;
  @Column('text', { nullable: true }) reason!: string | null;
}
