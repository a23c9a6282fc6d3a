import { AnId, AnInstant, AnInteger, AText } from '../../platform/http/properties';
import { IsListOf, IsText } from '../../platform/validation/decorators';
import { text } from '../../platform/validation/text-rule';

export class NewNoteDto {
  @IsText({ max: 10_000, multiline: true })
  text!: string;
}

export class BulkNoteDto extends NewNoteDto {
  @IsListOf(text({ max: 40 }), { min: 1, max: 20_000, description: 'Ids or references.' })
  requests!: string[];
}

export class NoteDto {
  @AnId() id!: string;
  @AText() text!: string;
  @AnId() authorId!: string;
  @AText({ description: 'The author’s name.' }) author!: string;
  @AnInstant() writtenAt!: Date;
  @AnId({ nullable: true, description: 'Set for a note on a whole batch.' })
  batchId!: string | null;
  @AnInteger({ description: 'How many requests it was put on; 0 for a note on a whole batch.' })
  requestCount!: number;
  @AText({ nullable: true, description: 'The first of those requests.' })
  reference!: string | null;
}
