import { IntersectionType } from '@nestjs/swagger';
import { AnInteger, AText, OneOf, Shaped } from '../../../platform/http/properties';
import { type Language, LANGUAGES } from '../../../domain/procedure/language';
import { AssignmentFilters } from '../../requests/assignments/assignment.dto';
import { RequestFilters } from '../../requests/reading/request-filters';
import { IsOneOf } from '../../../platform/validation/decorators';
import { DECIMAL_MARKS, type DecimalMark } from '../reading/reading';
import { LOSS_KINDS, type LossKind } from '../writing/form/losses';
import { WORKBOOK_FORMATS, type WorkbookFormat } from '../writing/workbooks';

const FORMATS = ['csv', ...WORKBOOK_FORMATS, 'form'] as const;
const SELECTIONS = ['requests', 'answers'] as const;
const LANGUAGE = { optional: true, description: "Of a workbook. The caller's own by default." };

export class ExportFilters extends RequestFilters {
  @IsOneOf(SELECTIONS, {
    optional: true,
    description:
      "`answers` keeps the responses of the caller's Administration, and makes the form an answer file.",
  })
  contents?: (typeof SELECTIONS)[number];
}

export class FileQuery {
  @IsOneOf(FORMATS, { optional: true, description: '`csv` by default. `form` is T/R 25-08.' })
  format: (typeof FORMATS)[number] = 'csv';

  @IsOneOf(LANGUAGES, LANGUAGE)
  language?: Language;

  @IsOneOf(DECIMAL_MARKS, {
    optional: true,
    description: 'Of a CSV file: `point` by default. With `comma`, semicolons part the values.',
  })
  decimalMark?: DecimalMark;
}

export class ExportQuery extends IntersectionType(ExportFilters, FileQuery) {}

export class AssignmentsExportQuery extends IntersectionType(AssignmentFilters, FileQuery) {}

export class TemplateQuery {
  @IsOneOf(WORKBOOK_FORMATS, { optional: true, description: '`xlsx` by default.' })
  format: WorkbookFormat = 'xlsx';

  @IsOneOf(LANGUAGES, LANGUAGE)
  language?: Language;
}

export class FormLossExampleDto {
  @AText() reference!: string;
  @AText() value!: string;
  @AText({ description: 'What the form holds instead.' }) written!: string;
}

export class FormLossDto {
  @AText({ description: 'A field of the station, or `outcomeText`.' }) field!: string;
  @OneOf(LOSS_KINDS) kind!: LossKind;
  @AnInteger({ description: 'In how many records.' }) count!: number;
  @Shaped([FormLossExampleDto], { description: 'The first 50.' }) examples!: FormLossExampleDto[];
}

export class FormLossesDto {
  @AnInteger() records!: number;
  @Shaped([FormLossDto]) losses!: FormLossDto[];
}
