import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Country } from '../../../domain/procedure/parties';

export const LINK_PURPOSES = ['first-admin', 'invitation', 'reset'] as const;
export type LinkPurpose = (typeof LINK_PURPOSES)[number];

/** A link that lets its holder choose a password or link an account. Using it deletes the row. */
@Entity('account_links')
export class AccountLink {
  @PrimaryColumn('text') digest!: string;
  @Column('text') purpose!: LinkPurpose;
  @Column('text') administration!: Country;
  /** Null for a first admin, who does not exist yet. */
  @Column('uuid', { nullable: true }) userId!: string | null;
  @Column('timestamptz') expiresAt!: Date;
}
