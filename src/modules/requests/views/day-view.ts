import { ACT_NAMES, type ActName, type Authority } from '../../../domain/procedure/acts';
import type { Day } from '../../../domain/procedure/calendar';
import { foldUpTo } from '../../../domain/procedure/fold';
import { allowedActs } from '../../../domain/procedure/rules';
import { currentDeadline, outcomeOn, statusOn } from '../../../domain/procedure/standing';
import { type Status, STATUSES } from '../../../domain/procedure/state';
import { ADay, OneOf, Shaped, SomeOf } from '../../../platform/http/properties';
import type { Dossier } from '../history/dossier';
import { DeadlineDto, ExtensionDto, QuestionDto, RectificationDto } from './request-parts.dto';
import { deadlineView, extensionViews, questionViews, rectificationViews } from './request-view';

/** A request as it stood on one day, by which an act dated that day is judged. */
export class RequestOnDayDto {
  @ADay() day!: Day;
  @OneOf(STATUSES) status!: Status;
  @Shaped(DeadlineDto, { nullable: true }) deadline!: DeadlineDto | null;
  @Shaped([ExtensionDto]) extensions!: ExtensionDto[];
  @Shaped([QuestionDto]) questions!: QuestionDto[];
  @Shaped([RectificationDto]) rectifications!: RectificationDto[];
  @SomeOf(ACT_NAMES) actions!: ActName[];
}

export function dayView(
  { events }: Dossier,
  { administration }: Authority,
  day: Day,
): RequestOnDayDto {
  const state = foldUpTo(events, day);
  return {
    day,
    status: statusOn(state, day),
    deadline: outcomeOn(state, day) ? null : deadlineView(currentDeadline(state)),
    extensions: extensionViews(state, day),
    questions: questionViews(state),
    rectifications: rectificationViews(state),
    actions: allowedActs(state, administration, day),
  };
}
