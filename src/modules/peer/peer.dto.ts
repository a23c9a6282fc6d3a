import type { Day } from '../../domain/procedure/calendar';
import { COUNTRIES, type Country } from '../../domain/procedure/parties';
import { ADay, AnInteger, AText, OneOf, Shaped } from '../../platform/http/properties';

export class PeerCheckpointDto {
  @AText() sha256!: string;
  @AText() filename!: string;
  @ADay() receivedOn!: Day;
  @AText({ description: 'The key that signed its mail.' }) key!: string;
}

export class PeerDto {
  @OneOf(COUNTRIES) side!: Country;
  @AText({ description: 'The fingerprint of the key that is trusted for its acts.' }) key!: string;
  @AText({ description: "The fingerprint of this installation's key." }) ownKey!: string;
  @AnInteger({ description: 'The requests on which the two registers differ.' }) differing!: number;
  @AnInteger({ description: 'The requests with an act that has had no receipt in three days.' })
  withoutReceipt!: number;
  @AnInteger({ description: 'Likewise, our acts on revisions and notices of withdrawal.' })
  agreementActsWithoutReceipt!: number;
  @Shaped([PeerCheckpointDto], { description: 'Those that it has mailed, newest first.' })
  checkpoints!: PeerCheckpointDto[];
}

export class PeerOverviewDto {
  @Shaped(PeerDto, {
    nullable: true,
    description: "The other side's own installation, if it has one.",
  })
  peer!: PeerDto | null;
}
