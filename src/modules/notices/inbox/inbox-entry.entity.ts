import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity('inbox_entries')
export class InboxEntry {
  @PrimaryColumn('uuid', { name: 'user_id' })
  userId!: string;

  @PrimaryColumn('bigint', { name: 'notice_id' })
  noticeId!: string;

  @Column('boolean')
  read!: boolean;
}
