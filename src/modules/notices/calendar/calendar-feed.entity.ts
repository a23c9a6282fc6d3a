import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity('calendar_feeds')
export class CalendarFeed {
  @PrimaryColumn('uuid') userId!: string;
  /** Of the secret in the feed's address. */
  @Column('text') digest!: string;
  @Column('timestamptz') createdAt!: Date;
}
