import { OmitType } from '@nestjs/swagger';
import { FieldIssueDto } from '../../../../platform/http/problem.dto';

/** A warning about a file as a whole. */
export class FileNoteDto extends OmitType(FieldIssueDto, ['field']) {}
