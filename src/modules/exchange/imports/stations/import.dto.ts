import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { FieldIssueDto } from '../../../../platform/http/problem.dto';
import {
  ADay,
  AFlag,
  AnId,
  AnInstant,
  AnInteger,
  AText,
  OneOf,
  Shaped,
} from '../../../../platform/http/properties';
import type { Day } from '../../../../domain/procedure/calendar';
import { ScreeningDto } from '../../../screening/api/screening.dto';
import { type Format, FORMATS, type ReadColumn, type ReadStation } from '../../reading/reading';
import { PARTS } from '../../reading/values/meaning';
import type { Counts, Preview, PreviewRow } from '../preview';
import { FileNoteDto } from '../transfer/note.dto';

const nullable = true;

export class ImportColumnDto implements ReadColumn {
  @AText() letter!: string;
  @AText() header!: string;
  @AText({ nullable, description: 'Null for a column that is not read.' }) field!: string | null;
  @AText({ nullable }) unit!: string | null;
  @AText({ nullable, description: `Set if it holds a part of its field: ${PARTS.join(', ')}.` })
  part!: string | null;
  @AText({ nullable, description: 'Its mapping, given now or remembered. Empty leaves it out.' })
  chosen!: string | null;
  @AFlag({ description: 'It is not read, and looks like a part of a value that is.' })
  inDoubt!: boolean;
  @AText({ description: 'Its first value.' }) sample!: string;
}

export class ImportCountsDto implements Counts {
  @AnInteger() rows!: number;
  @AnInteger() withErrors!: number;
  @AnInteger() withWarnings!: number;
  @AnInteger() screened!: number;
  @AnInteger() coordinationRequired!: number;
}

export class ImportedRequestDto {
  @AnId() id!: string;
  @AText() reference!: string;
}

export class ImportRowDto implements PreviewRow {
  @AnInteger({ description: "The row's number in the user's own program." }) row!: number;
  @ApiProperty({
    type: 'object',
    additionalProperties: { nullable, oneOf: [{ type: 'string' }, { type: 'number' }] },
    description: 'What was read, even if it is invalid. With no errors, a whole station.',
  })
  station!: ReadStation;
  @ApiPropertyOptional({ type: String }) operator?: string;
  @ApiPropertyOptional({ type: String, description: "The sender's own." }) reference?: string;
  @Shaped([FieldIssueDto]) errors!: FieldIssueDto[];
  @Shaped([FieldIssueDto]) warnings!: FieldIssueDto[];
  @Shaped(ScreeningDto, { nullable }) screening!: ScreeningDto | null;
  @ApiPropertyOptional({ type: ImportedRequestDto, description: 'After a commit.' })
  request?: ImportedRequestDto;
}

export class ImportDto implements Preview {
  @OneOf(FORMATS) format!: Format;
  @AText({ nullable }) sheet!: string | null;
  @ApiProperty({ type: [String] }) sheets!: string[];
  @Shaped([ImportColumnDto]) columns!: ImportColumnDto[];
  @Shaped([FileNoteDto]) warnings!: FileNoteDto[];
  @Shaped(ImportCountsDto) counts!: ImportCountsDto;
  @ADay({ description: 'If the rows are lodged by this call.' }) responseLastDay!: Day;
  @AFlag({ description: 'This call lodged the rows, or submitted them as drafts.' })
  committed!: boolean;
  @AFlag({ description: 'An earlier call did, and the three fields below describe it.' })
  alreadyImported!: boolean;
  @AnId({ nullable }) batchId!: string | null;
  @AnId({ nullable, description: "Of an operator's drafts." }) submissionId!: string | null;
  @AnInstant({ nullable }) importedAt!: string | null;
  @Shaped([ImportRowDto]) rows!: ImportRowDto[];
  @ApiPropertyOptional({
    type: [ImportRowDto],
    description: 'With `onlyNeedingCoordination`: the rows that need none. They are not counted.',
  })
  leftOut?: ImportRowDto[];
}
