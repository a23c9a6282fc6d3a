import { Column, Entity, PrimaryColumn } from 'typeorm';

/** The account at a provider that opens a user's account here. */
@Entity('provider_accounts')
export class ProviderAccount {
  @PrimaryColumn('uuid') userId!: string;
  @Column('text') issuer!: string;
  @Column('text') subject!: string;
  /** What the provider called its holder on the day of linking. It is only ever shown. */
  @Column('text') name!: string;
}
