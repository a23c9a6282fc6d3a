import { Column, Entity, PrimaryColumn } from 'typeorm';

/** The entries of one inbox that have the same key. With it, a page is found without reading them. */
@Entity('inbox_groups')
export class InboxGroup {
  @PrimaryColumn('uuid') userId!: string;
  @PrimaryColumn('text') groupKey!: string;
  /** The id of its latest notice. */
  @Column('bigint') newestId!: string;
}
