import { Column, CreateDateColumn, Entity, PrimaryGeneratedColumn } from 'typeorm';

@Entity('sessions')
export class Session {
  @PrimaryGeneratedColumn('uuid') id!: string;
  @Column('uuid') userId!: string;
  @Column('text') digest!: string;
  /** The network address that signed in. */
  @Column('text', { nullable: true }) address!: string | null;
  @CreateDateColumn({ type: 'timestamptz' }) createdAt!: Date;
  /** To the minute. */
  @Column('timestamptz', { default: () => 'now()' }) lastSeenAt!: Date;
}
