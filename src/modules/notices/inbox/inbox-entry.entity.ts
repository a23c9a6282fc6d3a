import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity('inbox_entries')
export class InboxEntry {
  @PrimaryColumn('uuid') userId!: string;
  @PrimaryColumn('bigint') noticeId!: string;
  @Column('boolean') read!: boolean;
  /** The entries with the same key are shown as one in the grouped inbox. */
  @Column('text') groupKey!: string;
}
