import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Country } from '../../../domain/procedure/parties';
import type { ListedStation } from '../../../domain/stations/listed-station';

@Entity('own_stations')
export class OwnStation {
  @PrimaryColumn('text') administration!: Country;
  /** Its place in the list. No answer holds it, since it would count a competitor's stations. */
  @PrimaryColumn('integer') place!: number;
  @Column('uuid', { nullable: true }) operatorId!: string | null;
  @Column('jsonb') station!: ListedStation;
  @Column('text') carrierKey!: string;
  @Column('text') siteId!: string;
  @Column('text') searchText!: string;
}
