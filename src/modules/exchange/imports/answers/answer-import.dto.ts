import { FieldIssueDto } from '../../../../platform/http/problem.dto';
import { AFlag, AnId, AnInteger, AText, OneOf, Shaped } from '../../../../platform/http/properties';
import { type Response, RESPONSES } from '../../../../domain/procedure/events';
import { type Status, STATUSES } from '../../../../domain/procedure/state';
import { StationDto } from '../../../stations/station.dto';
import { FileNoteDto } from '../transfer/note.dto';
import { IsRepeatedText, UploadQueryDto } from '../transfer/upload.dto';

const nullable = true;

export class AnswerImportQueryDto extends UploadQueryDto {
  @IsRepeatedText(
    'Conditions or reason: `text=…` for the rows that need one, `12:text=…` for row 12.',
  )
  fill?: string[];
}

export class AnsweredRequestDto {
  @AnId() id!: string;
  @AText() name!: string;
  @AText({ nullable }) operator!: string | null;
  @Shaped(StationDto) station!: StationDto;
  @OneOf(STATUSES, { description: 'Before the response.' }) status!: Status;
}

export class AnswerRowDto {
  @AnInteger() row!: number;
  @AText() reference!: string;
  @AText({ description: 'As the file spells it.' }) name!: string;
  @AText() statusLetter!: string;
  @OneOf(RESPONSES, { nullable }) outcome!: Response | null;
  @AText() text!: string;
  @Shaped(AnsweredRequestDto, { nullable }) request!: AnsweredRequestDto | null;
  @AFlag({ description: 'False for a row with errors, and for a response already on record.' })
  isNew!: boolean;
  @Shaped([FieldIssueDto]) errors!: FieldIssueDto[];
  @Shaped([FieldIssueDto]) warnings!: FieldIssueDto[];
}

export class AnswerImportDto {
  @AFlag({ description: 'This call recorded the new responses.' }) committed!: boolean;
  @Shaped([FileNoteDto]) warnings!: FileNoteDto[];
  @Shaped([AnswerRowDto]) rows!: AnswerRowDto[];
}
