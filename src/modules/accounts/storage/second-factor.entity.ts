import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity('second_factors')
export class SecondFactor {
  @PrimaryColumn('uuid') userId!: string;
  /** The TOTP secret, in Base32, encrypted by `SecretsKey`. */
  @Column('text') secret!: string;
  /** False until the user has shown a code made from the secret. */
  @Column('boolean') confirmed!: boolean;
  /** The latest 30-second step whose code was accepted, so that no code works twice. */
  @Column('integer') lastStep!: number;
  /** An API token made after this instant must give a code to change the factor, as a session must. */
  @Column('timestamptz') guardedSince!: Date;
  @Column('text', { array: true }) recoveryDigests!: string[];
}
