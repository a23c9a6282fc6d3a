import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Day } from '../../../domain/procedure/calendar';

/**
 * How far the mailbox has been read. Its one row exists from the first start with `--imap-url`, so
 * that a process without the flag gives the same clearance as one with it.
 */
@Entity('mailbox')
export class Mailbox {
  @PrimaryColumn('boolean') id!: boolean;
  /** The legal day on which the last complete reading began. All mail of earlier days has been taken. */
  @Column('date') readOn!: Day;
  /** This and `nextReadAt` are real time. Null until a reading has succeeded. */
  @Column('timestamptz', { nullable: true }) readAt!: Date | null;
  @Column('date', { nullable: true }) triedOn!: Day | null;
  @Column('timestamptz') nextReadAt!: Date;
  /** Why the last reading failed, if it did. */
  @Column('text', { nullable: true }) failure!: string | null;
  /** The account, the folder and the UIDVALIDITY under which `lastUid` counts. */
  @Column('text', { nullable: true }) folder!: string | null;
  @Column('bigint') lastUid!: string;
}
