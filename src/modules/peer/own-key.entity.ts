import { Entity, PrimaryColumn } from 'typeorm';

/** A key with which this installation has signed a mail. An answer may still be addressed to it. */
@Entity('own_keys')
export class OwnKey {
  @PrimaryColumn('text') fingerprint!: string;
}
