import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';
import type { Country } from '../../../domain/procedure/parties';

@Entity('operators')
export class Operator {
  @PrimaryGeneratedColumn('uuid')
  id!: string;

  @Column('text')
  administration!: Country;

  @Column('text')
  name!: string;

  /** What names are compared by: see `operatorKey`. */
  @Column('text', { name: 'name_key' })
  nameKey!: string;
}
