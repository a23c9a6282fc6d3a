import { Column, CreateDateColumn, Entity, PrimaryGeneratedColumn } from 'typeorm';

@Entity('sessions')
export class Session {
  @PrimaryGeneratedColumn('uuid') id!: string;
  @Column('uuid') userId!: string;
  @Column('text') digest!: string;
  /** The network address that signed in. */
  @Column('text', { nullable: true }) address!: string | null;
  /** Set if, and only if, the session was opened through a provider. */
  @Column('text', { nullable: true }) encryptedIdToken!: string | null;
  /** The provider said that the user gave a second factor. */
  @Column('boolean', { default: false }) secondFactorAttested!: boolean;
  @CreateDateColumn({ type: 'timestamptz' }) createdAt!: Date;
  /** To the minute. */
  @Column('timestamptz', { default: () => 'now()' }) lastSeenAt!: Date;
}
