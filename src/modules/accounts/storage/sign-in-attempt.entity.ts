import { Column, Entity, PrimaryColumn } from 'typeorm';

/** The tries at one account's password or code since the last that succeeded. */
@Entity('sign_in_attempts')
export class SignInAttempt {
  @PrimaryColumn('text') key!: string;
  @Column('integer') count!: number;
  @Column('timestamptz') lastAt!: Date;
}
