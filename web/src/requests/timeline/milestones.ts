import type { TFunction } from 'i18next';
import type { Country } from '../../../../src/domain/procedure/parties';
import { addDays } from '../../i18n/days';
import type { Request } from '../parts/request';

export interface Milestone {
  day: string;
  title: string;
  detail?: string;
  /** `moved` is a last day that no longer counts, or never did; `possible` may never come. */
  kind?: 'today' | 'outcome' | 'moved' | 'possible';
  /** It falls at the midnight that ends its day. */
  endsDay?: boolean;
}

interface Voice {
  t: TFunction;
  nameOf: (country: Country) => string;
}

function periodMilestones(
  request: Request,
  deadline: Request['deadlines'][number],
  { t, nameOf }: Voice,
): Milestone[] {
  const { period, startsOn, originalLastDay, lastDay } = deadline;
  const ending = (day: string, detail?: string): Milestone => {
    const isUnreached = request.outcome !== null && request.outcome.on <= day;
    const kind = day !== lastDay ? 'moved' : isUnreached ? 'possible' : undefined;
    const moved =
      day === originalLastDay ? t('timeline.originalLastDay') : t('timeline.earlierExtension');
    return {
      day,
      title: kind === 'moved' ? moved : t(`timeline.ends.${period}`),
      detail,
      kind,
      endsDay: true,
    };
  };
  const extended = request.extensions
    .filter((extension) => extension.period === period && extension.status === 'accepted')
    .map((extension) =>
      ending(
        extension.until,
        t('timeline.extended', {
          ...extension,
          proposer: nameOf(extension.proposedBy),
          consenter: nameOf(extension.decidedBy!),
        }),
      ),
    );
  const start = {
    day: startsOn,
    title: t(`timeline.starts.${period}`, { name: nameOf(request.requester) }),
  };
  const isLate = period === 'response' && startsOn !== request.lodgedOn;
  const starts = isLate
    ? [
        { ...start, day: request.lodgedOn },
        { day: startsOn, title: t('timeline.dispatched') },
      ]
    : [start];
  return [...starts, ending(originalLastDay), ...extended];
}

function prospects(
  { deadline, extensions, earliestDeemedOn, status, holds }: Request,
  { t, nameOf }: Voice,
): Milestone[] {
  const milestones: Milestone[] = [];
  for (const { status, proposedBy, until } of extensions) {
    if (status === 'accepted') continue;
    const title = t(`timeline.proposals.${status}`, { name: nameOf(proposedBy) });
    milestones.push({
      day: until,
      title,
      kind: status === 'pending' ? 'possible' : 'moved',
      endsDay: true,
    });
  }
  if (deadline && status === 'awaiting-response') {
    milestones.push({
      day: addDays(deadline.lastDay, 1),
      title: t('timeline.mayRemind'),
      kind: 'possible',
    });
  }
  if (earliestDeemedOn) {
    const title =
      status === 'reminded' ? t('timeline.deemedIfSilent') : t('timeline.deemedAtEarliest');
    const detail = holds.length > 0 ? t('request.willBeHeld') : undefined;
    milestones.push({ day: earliestDeemedOn, title, detail, kind: 'possible' });
  }
  return milestones;
}

/** Every day that matters to a request, in order. */
export function milestonesOf(request: Request, voice: Voice): Milestone[] {
  const { t } = voice;
  const { outcome, inServiceFrom, inServiceUntil, today } = request;
  const milestones = request.deadlines.flatMap((deadline) =>
    periodMilestones(request, deadline, voice),
  );
  if (outcome) {
    const details = [
      outcome.late && t('timeline.late'),
      outcome.rectified && t('requests.rectified'),
      request.clearance === 'held' && t('request.held'),
      request.superseded && t('requests.superseded'),
    ];
    const detail = details.filter(Boolean).join(' · ');
    milestones.push({
      day: outcome.on,
      title: t(`status.${outcome.status}`),
      detail,
      kind: 'outcome',
    });
  }
  if (inServiceFrom) milestones.push({ day: inServiceFrom, title: t('timeline.inService') });
  if (inServiceUntil)
    milestones.push({ day: inServiceUntil, title: t('history.types.service-ended') });
  milestones.push(
    { day: today, title: t('timeline.today'), kind: 'today' },
    ...prospects(request, voice),
  );
  return milestones.sort(
    (a, b) => a.day.localeCompare(b.day) || Number(!!a.endsDay) - Number(!!b.endsDay),
  );
}
