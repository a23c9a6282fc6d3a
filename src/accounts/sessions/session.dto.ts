import { ApiProperty } from '@nestjs/swagger';

export class SessionDto {
  @ApiProperty({ type: Boolean, description: 'Whether this call was made in it.' })
  current!: boolean;

  @ApiProperty({ type: String, nullable: true, description: 'The address that signed in.' })
  address!: string | null;

  @ApiProperty({ type: String, format: 'date-time' })
  createdAt!: Date;

  @ApiProperty({ type: String, format: 'date-time' })
  lastSeenAt!: Date;
}
