import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Day } from '../../domain/procedure/calendar';

/** A file from the other installation. It is stored once, however many mails carry it. */
@Entity('received_files')
export class ReceivedFile {
  @PrimaryColumn('text') sha256!: string;
  @Column('uuid') attachmentId!: string;
  @Column('text') filename!: string;
  @Column('date') receivedOn!: Day;
  /** The key that signed for it. */
  @Column('text') key!: string;
  @Column('boolean') isCheckpoint!: boolean;
}
