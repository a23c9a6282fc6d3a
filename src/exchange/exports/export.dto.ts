import { ApiProperty } from '@nestjs/swagger';
import { type Language, LANGUAGES } from '../../procedure/language';
import { RequestFilters } from '../../requests/reading/request-filters';
import { IsOneOf } from '../../validation/decorators';
import { LOSS_KINDS, type LossKind } from '../writing/form/losses';

const FORMATS = ['csv', 'xlsx', 'form'] as const;
const SELECTIONS = ['requests', 'answers'] as const;
const LANGUAGE = { optional: true, description: "Of an XLSX file. The caller's own by default." };

export class ExportFilters extends RequestFilters {
  @IsOneOf(SELECTIONS, {
    optional: true,
    description:
      "`answers` keeps the responses of the caller's Administration, and makes the form an answer file.",
  })
  contents?: (typeof SELECTIONS)[number];
}

export class ExportQuery extends ExportFilters {
  @IsOneOf(FORMATS, { optional: true, description: '`csv` by default. `form` is T/R 25-08.' })
  format: (typeof FORMATS)[number] = 'csv';

  @IsOneOf(LANGUAGES, LANGUAGE)
  language?: Language;
}

export class TemplateQuery {
  @IsOneOf(LANGUAGES, LANGUAGE)
  language?: Language;
}

export class FormLossExampleDto {
  @ApiProperty({ type: String })
  reference!: string;

  @ApiProperty({ type: String })
  value!: string;

  @ApiProperty({ type: String, description: 'What the form holds instead.' })
  written!: string;
}

export class FormLossDto {
  @ApiProperty({ type: String, description: 'A field of the station, or `outcomeText`.' })
  field!: string;

  @ApiProperty({ type: String, enum: LOSS_KINDS })
  kind!: LossKind;

  @ApiProperty({ type: Number, description: 'In how many records.' })
  count!: number;

  @ApiProperty({ type: [FormLossExampleDto], description: 'The first 50.' })
  examples!: FormLossExampleDto[];
}

export class FormLossesDto {
  @ApiProperty({ type: Number })
  records!: number;

  @ApiProperty({ type: [FormLossDto] })
  losses!: FormLossDto[];
}
