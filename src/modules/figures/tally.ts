import type { Status } from '../../domain/procedure/state';
import type { ClosedCountEntity } from '../requests/entities/closed-count.entity';
import type { ResponseTimeDto, TallyDto } from './figures.dto';

/** Requests, open or closed, that are alike in all that the figures tell apart. */
export type Group = Omit<ClosedCountEntity, 'id' | 'operatorId' | 'month'> & { month: string };

type Responses = Group & { responseDays: number };

const RESPONSE_CLASS_STARTS = [0, 11, 21, 31, 46, 61];

function sum(groups: Group[]): number {
  return groups.reduce((total, { count }) => total + count, 0);
}

function responsesIn(groups: Group[]): Responses[] {
  return groups.filter((group): group is Responses => group.responseDays !== null);
}

function medianDays(responses: Responses[]): number | null {
  const total = sum(responses);
  if (total === 0) return null;
  const sorted = responses.toSorted((a, b) => a.responseDays - b.responseDays);
  const daysAt = (rank: number): number => {
    let passed = 0;
    return sorted.find(({ count }) => (passed += count) > rank)!.responseDays;
  };
  return (daysAt(Math.floor((total - 1) / 2)) + daysAt(Math.floor(total / 2))) / 2;
}

export function tally(groups: Group[]): TallyDto {
  const withStatus = (...statuses: Status[]): number =>
    sum(groups.filter(({ status }) => statuses.includes(status)));
  const responses = responsesIn(groups);
  const deemed = withStatus('deemed-positive');
  const decided = deemed + sum(responses);
  return {
    counts: {
      total: sum(groups),
      agreed: withStatus('agreed'),
      'agreed-with-conditions': withStatus('agreed-with-conditions'),
      'deemed-positive': deemed,
      refused: withStatus('refused'),
      withdrawn: withStatus('withdrawn'),
      open: withStatus('awaiting-response', 'overdue', 'reminded'),
    },
    medianResponseDays: medianDays(responses),
    lateResponses: sum(responses.filter(({ respondedLate }) => respondedLate)),
    silenceShare: decided === 0 ? null : deemed / decided,
  };
}

export function responseTimes(groups: Group[]): ResponseTimeDto[] {
  const responses = responsesIn(groups);
  return RESPONSE_CLASS_STARTS.map((fromDays, index) => {
    const next = RESPONSE_CLASS_STARTS[index + 1] ?? Infinity;
    const inClass = responses.filter(({ responseDays: days }) => days >= fromDays && days < next);
    return { fromDays, toDays: next === Infinity ? null : next - 1, count: sum(inClass) };
  });
}
