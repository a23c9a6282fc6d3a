import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity('inbox_entries')
export class InboxEntry {
  @PrimaryColumn('uuid') userId!: string;
  @PrimaryColumn('bigint') noticeId!: string;
  @Column('boolean') read!: boolean;
}
