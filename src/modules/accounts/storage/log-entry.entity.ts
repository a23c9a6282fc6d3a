import { Column, CreateDateColumn, Entity, PrimaryGeneratedColumn } from 'typeorm';
import type { Country } from '../../../domain/procedure/parties';

export const SIGN_IN_TYPES = ['signed-in', 'sign-in-failed', 'signed-out'] as const;

export const CHANGE_TYPES = [
  'user-added',
  'user-changed',
  'link-issued',
  'password-set',
  'second-factor-enabled',
  'second-factor-removed',
  'recovery-codes-renewed',
  'provider-linked',
  'provider-unlinked',
  'sessions-ended',
  'token-created',
  'token-revoked',
  'operator-added',
  'operator-renamed',
  'settings-changed',
] as const;

export const LOG_TYPES = [...SIGN_IN_TYPES, ...CHANGE_TYPES] as const;
export type LogType = (typeof LOG_TYPES)[number];

/** The new values, by field name. Never a secret. */
export type LogDetails = Record<string, string | boolean | null>;

@Entity('account_log')
export class LogEntry {
  @PrimaryGeneratedColumn('identity', { type: 'bigint', generatedIdentity: 'ALWAYS' }) id!: string;
  /** Real time, in a sandbox too. */
  @CreateDateColumn({ type: 'timestamptz' }) at!: Date;
  /** The side whose accounts or settings are concerned. */
  @Column('text') administration!: Country;
  @Column('text') type!: LogType;
  /** A user's e-mail address, an operator's name or an Administration's name. */
  @Column('text') subject!: string;
  @Column('jsonb') details!: LogDetails;
  /** The e-mail address of the signed-in user who did it. */
  @Column('text', { nullable: true }) actor!: string | null;
  @Column('text', { nullable: true }) address!: string | null;
  @Column('boolean') fromCommandLine!: boolean;
}
