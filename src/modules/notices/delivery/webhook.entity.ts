import { Column, CreateDateColumn, Entity, PrimaryGeneratedColumn } from 'typeorm';
import type { Country } from '../../../domain/procedure/parties';

@Entity('webhooks')
export class Webhook {
  @PrimaryGeneratedColumn('uuid') id!: string;
  @Column('text') administration!: Country;
  /** Null for the Administration's own. */
  @Column('uuid', { nullable: true }) operatorId!: string | null;
  @Column('text') url!: string;
  /** Encrypted by `SecretsKey` and not hashed, since every call is signed with it. */
  @Column('text') secret!: string;
  /** Still signs for a while after a renewal, so that the receiver can change over. */
  @Column('text', { nullable: true }) previousSecret!: string | null;
  @Column('timestamptz', { nullable: true }) previousSecretUntil!: Date | null;
  @CreateDateColumn({ type: 'timestamptz' }) createdAt!: Date;
}
