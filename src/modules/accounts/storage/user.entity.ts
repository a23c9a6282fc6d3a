import { Column, CreateDateColumn, Entity, PrimaryGeneratedColumn } from 'typeorm';
import type { Role } from '../../../platform/http/access';
import type { Language } from '../../../domain/procedure/language';
import type { Country } from '../../../domain/procedure/parties';

/** Users are deactivated, never deleted: the history names them. */
@Entity('users')
export class User {
  @PrimaryGeneratedColumn('uuid') id!: string;
  /** In lower case. */
  @Column('text') email!: string;
  @Column('text') name!: string;
  @Column('text') role!: Role;
  @Column('text') administration!: Country;
  @Column('uuid', { nullable: true }) operatorId!: string | null;
  @Column('text') language!: Language;
  @Column('boolean', { default: true }) active!: boolean;
  /** Null until the user chooses a password, which one who has a provider need never do. */
  @Column('text', { nullable: true }) passwordHash!: string | null;
  @CreateDateColumn({ type: 'timestamptz' }) createdAt!: Date;
  @Column('timestamptz', { nullable: true }) lastSignInAt!: Date | null;
}

export function normaliseEmail(email: string): string {
  return email.trim().toLowerCase();
}
