import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';
import type { Country } from '../../../domain/procedure/parties';
import { foldText } from '../../../platform/validation/fold-text';

@Entity('operators')
export class Operator {
  @PrimaryGeneratedColumn('uuid') id!: string;
  @Column('text') administration!: Country;
  @Column('text') name!: string;
  /** What names are compared by: see `operatorKey`. */
  @Column('text') nameKey!: string;
}

/** Equal for `Telefónica` and `TELEFONICA`, because the T/R 25-08 form cannot carry accents. */
export function operatorKey(name: string): string {
  return foldText(name);
}
