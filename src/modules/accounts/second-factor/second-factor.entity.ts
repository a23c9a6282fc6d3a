import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity('second_factors')
export class SecondFactor {
  @PrimaryColumn('uuid') userId!: string;
  /** The TOTP secret, in Base32. */
  @Column('text') secret!: string;
  /** False until the user has shown a code made from the secret. */
  @Column('boolean') confirmed!: boolean;
  /** The latest 30-second step whose code was accepted, so that no code works twice. */
  @Column('integer') lastStep!: number;
  @Column('text', { array: true }) recoveryDigests!: string[];
}
