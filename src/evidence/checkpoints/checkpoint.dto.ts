import { ApiProperty } from '@nestjs/swagger';
import type { Day } from '../../procedure/calendar';
import type { Checkpoint } from './stored-checkpoints';

export class CheckpointDto implements Checkpoint {
  @ApiProperty({ type: Number })
  number!: number;

  @ApiProperty({ type: String, format: 'date' })
  day!: Day;

  @ApiProperty({ type: String, format: 'date-time' })
  madeAt!: string;

  @ApiProperty({ type: Number, description: 'How many requests it covers.' })
  requests!: number;

  @ApiProperty({ type: Number, description: 'How many are new or moved since the one before.' })
  heads!: number;

  @ApiProperty({ type: String, description: 'SHA-256 of the signed statement.' })
  digest!: string;

  @ApiProperty({ type: String })
  keyFingerprint!: string;
}
