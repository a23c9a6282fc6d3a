import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Day } from '../../domain/procedure/calendar';
import type { CrossingType } from '../evidence/signing/signed-file';

/** The agreement's chain holds only the acts that could be applied, and a receipt answers for all. */
@Entity('received_agreement_acts')
export class ReceivedAgreementAct {
  @PrimaryColumn('text') digest!: string;
  @Column('text') type!: CrossingType;
  @Column('date') receivedOn!: Day;
  @Column('boolean') applied!: boolean;
}
