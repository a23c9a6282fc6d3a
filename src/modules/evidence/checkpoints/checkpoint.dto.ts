import type { Day } from '../../../domain/procedure/calendar';
import { ADay, AnInstant, AnInteger, AText } from '../../../platform/http/properties';
import type { Checkpoint } from './journal';

export class CheckpointDto implements Checkpoint {
  @AnInteger() number!: number;
  @ADay() day!: Day;
  @AnInstant() madeAt!: string;
  @AnInteger({ description: 'How many requests it covers.' }) requests!: number;
  @AnInteger({ description: 'How many are new or moved since the one before.' }) heads!: number;
  @AText({ description: 'SHA-256 of the signed statement.' }) digest!: string;
  @AText() keyFingerprint!: string;
}
