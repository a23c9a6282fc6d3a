import { actThatRecords, type Correct } from '../../../domain/procedure/acts';
import { notCorrectable, subjectOf } from '../../../domain/procedure/correct';
import type { Event, EventType } from '../../../domain/procedure/events';
import { invalid } from '../../../platform/problems/problem';
import { problemOf } from '../../../platform/problems/refusal-problem';
import { validate } from '../../../platform/validation/validate';
import { type CorrectionDto, type FormalitiesDto, RecordDispatchDto } from './act-bodies.dto';
import { ACT_ROUTES } from './act-routes';

export interface ReadCorrection {
  /** The right act's, with the version of the correction as a whole. */
  formalities: FormalitiesDto;
  of(target: Event): Correct;
}

/** Checks `act` as the route of an act of that type would. */
export function readCorrection(type: EventType, body: CorrectionDto): ReadCorrection {
  const name = actThatRecords(type);
  const route = name && ACT_ROUTES[name];
  if (!route && type !== 'dispatched') throw problemOf(notCorrectable());
  const { value, errors } = validate(route?.body ?? RecordDispatchDto, body.act);
  if (errors.length > 0)
    throw invalid(errors.map((error) => ({ ...error, field: `act.${error.field}` })));
  const { on, means } = value as RecordDispatchDto;
  return {
    formalities: { ...value, ifVersion: body.ifVersion ?? value.ifVersion },
    of: (target) => ({
      name: 'correct',
      sequence: target.sequence,
      reason: body.reason,
      act:
        target.type === 'dispatched'
          ? { name: 'record-dispatch', sequence: target.data.event.sequence, on, means }
          : route!.act(value, subjectOf(target) ?? ''),
    }),
  };
}
