import { Column, CreateDateColumn, Entity, PrimaryColumn } from 'typeorm';
import type { Country } from '../../../domain/procedure/parties';

/** A browser that has been sent to a provider. Its return, to any instance, deletes the row. */
@Entity('pending_sign_ins')
export class PendingSignIn {
  /** Of the secret in that browser's cookie. */
  @PrimaryColumn('text') digest!: string;
  @Column('text') administration!: Country;
  /** Whether the provider was asked for a second factor. */
  @Column('boolean') secondFactor!: boolean;
  /** The user to link to the account that comes back. Null for a plain sign-in. */
  @Column('uuid', { nullable: true }) userId!: string | null;
  /** The link that this user came with. Null for one who was signed in. */
  @Column('text', { nullable: true }) linkDigest!: string | null;
  @CreateDateColumn({ type: 'timestamptz' }) createdAt!: Date;
}
