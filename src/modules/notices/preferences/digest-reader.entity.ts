import { Entity, PrimaryColumn } from 'typeorm';

/** A user who chose the daily digest. */
@Entity('digest_readers')
export class DigestReader {
  @PrimaryColumn('uuid') userId!: string;
}
