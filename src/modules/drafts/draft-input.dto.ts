import { PageQuery } from '../../platform/http/paging';
import { StationDto } from '../stations/station.dto';
import {
  IsId,
  IsInstant,
  IsListOf,
  IsNested,
  IsQueryList,
  IsText,
} from '../../platform/validation/decorators';
import { DRAFT_STATUSES, type DraftStatus } from './draft.entity';

export class SubmitDraftDto {
  @IsNested(() => StationDto)
  station!: StationDto;

  @IsText({ max: 40, optional: true, description: 'The id or reference of a request to change.' })
  replaces?: string;
}

/** Names drafts one by one, or as all those of one submission that still wait. */
export class DraftSelectionDto {
  @IsListOf('id', { min: 1, max: 1000, optional: true, description: 'Or else submissionId.' })
  ids?: string[];

  @IsId({ optional: true })
  submissionId?: string;
}

export class LodgeDraftsDto extends DraftSelectionDto {
  @IsInstant({
    optional: true,
    description: 'The latest submittedAt that was read. A draft corrected since is then refused.',
  })
  asOf?: string;
}

export class ReturnDraftsDto extends DraftSelectionDto {
  @IsText({ max: 2000, multiline: true })
  reason!: string;
}

export class DraftQuery extends PageQuery {
  @IsQueryList(DRAFT_STATUSES, { optional: true })
  status?: DraftStatus[];

  @IsId({ optional: true })
  submissionId?: string;
}
