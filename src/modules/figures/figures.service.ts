import { Injectable } from '@nestjs/common';
import { addMonths, type Day, dayOf } from '../../domain/procedure/calendar';
import { neighbourOf } from '../../domain/procedure/parties';
import { Clock } from '../../platform/database/clock';
import { type Caller, isStaff } from '../accounts/caller';
import type { FiguresDto, FiguresQuery } from './figures.dto';
import { FiguresRepository } from './figures.repository';
import { responseTimes, tally } from './tally';

@Injectable()
export class FiguresService {
  constructor(
    private readonly figures: FiguresRepository,
    private readonly clock: Clock,
  ) {}

  /** Counts the requests lodged in some months by their status now, whether or not the job has run. */
  async read(caller: Caller, query: FiguresQuery): Promise<FiguresDto> {
    const now = await this.clock.now();
    const until = query.until ?? dayOf(now);
    const from = addMonths(`${until.slice(0, 7)}-01` as Day, 1 - query.months);
    const months = Array.from({ length: query.months }, (_, index) =>
      addMonths(from, index).slice(0, 7),
    );
    const { administration } = caller;
    const all = await this.figures.groups(caller, from, until, now);
    const requesters = isStaff(caller)
      ? [administration, neighbourOf(administration)]
      : [administration];
    const directions = requesters.map((requester) => {
      const groups = all.filter((group) => group.requester === requester);
      return {
        requester,
        affected: neighbourOf(requester),
        ...tally(groups),
        months: months.map((month) => ({
          month,
          ...tally(groups.filter((group) => group.month === month)),
        })),
        responseTimes: responseTimes(groups),
      };
    });
    return { from, until, directions };
  }
}
