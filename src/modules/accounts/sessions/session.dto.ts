import { AFlag, AText, AnInstant } from '../../../platform/http/properties';

export class SessionDto {
  @AFlag({ description: 'Whether this call was made in it.' })
  current!: boolean;

  @AText({ nullable: true, description: 'The address that signed in.' })
  address!: string | null;

  @AnInstant()
  createdAt!: Date;

  @AnInstant()
  lastSeenAt!: Date;
}
