import { Injectable } from '@nestjs/common';
import type { Day } from '../../../domain/procedure/calendar';
import { mayGoOnAir } from '../../../domain/procedure/clearance';
import { outcomeOn } from '../../../domain/procedure/standing';
import { siteNameOf } from '../../../domain/stations/site';
import { Clock } from '../../../platform/database/clock';
import { Database } from '../../../platform/database/database';
import type { Page } from '../../../platform/http/paging';
import type { Caller } from '../../accounts/caller';
import { siteOf } from '../history/dossier';
import { RegisterRepository } from '../reading/register.repository';
import { SitesRepository } from '../sites/sites.repository';
import { DossiersRepository } from '../storage/dossiers.repository';
import { asItStood, inForce } from './as-it-stood';
import type { AssignmentDto, AssignmentSiteDto, AssignmentsQuery } from './assignment.dto';

/** The register of assignments. It stores nothing: each entry is a request's history, folded up to a day. */
@Injectable()
export class AssignmentsService {
  constructor(
    private readonly database: Database,
    private readonly register: RegisterRepository,
    private readonly sites: SitesRepository,
    private readonly dossiers: DossiersRepository,
    private readonly clock: Clock,
  ) {}

  list(caller: Caller, query: AssignmentsQuery): Promise<Page<AssignmentDto>> {
    return this.inOneSnapshot(async (now) => {
      const listing = inForce(query, now);
      const { items, nextCursor } = await this.register.listIds(caller, listing, now);
      return { items: await this.describe(items, listing.inForceOn, now), nextCursor };
    });
  }

  listBySite(caller: Caller, query: AssignmentsQuery): Promise<Page<AssignmentSiteDto>> {
    return this.inOneSnapshot(async (now) => {
      const listing = inForce(query, now);
      const found = await this.sites.list(caller, listing, now);
      const all = await this.describe(
        found.items.flatMap(({ requestIds }) => requestIds),
        listing.inForceOn,
        now,
      );
      const items = found.items.map(({ id, total, requestIds }) => {
        const assignments = all.splice(0, requestIds.length);
        return {
          id,
          name: siteNameOf(assignments.map(({ station }) => station.name)),
          total,
          assignments,
        };
      });
      return { ...found, items };
    });
  }

  /** Otherwise an agreement could end between being found and being described. */
  private async inOneSnapshot<Answer>(read: (now: Date) => Promise<Answer>): Promise<Answer> {
    const now = await this.clock.now();
    return this.database.transaction(() => read(now), 'REPEATABLE READ');
  }

  private async describe(ids: string[], day: Day, now: Date): Promise<AssignmentDto[]> {
    const dossiers = await this.dossiers.load(ids);
    const surroundings = await this.dossiers.surroundings(dossiers, now);
    const lines = await this.register.replacedInTurn(
      dossiers.flatMap(({ id, particulars }) => (particulars.replaces ? id : [])),
    );
    const onAir = await this.register.onAirAmong([...lines.values()].flat(), day);
    return dossiers.map((today, index) => {
      const [dossier, { clearance, operator }] = asItStood(today, surroundings[index]!, day);
      const { id, particulars, state } = dossier;
      const { reference, theirReference, station } = particulars;
      if (!mayGoOnAir(clearance))
        throw new Error(
          `The rows of ${reference} do not follow from its events. Run \`bidasoa verify\`.`,
        );
      const outcome = outcomeOn(state, day)!;
      return {
        id,
        reference,
        theirReference,
        requester: state.requester,
        operator,
        siteId: siteOf(dossier),
        station,
        status: outcome.status,
        clearance,
        conditions: outcome.status === 'agreed-with-conditions' ? outcome.text : null,
        outcomeOn: outcome.on,
        onAir: state.inServiceFrom !== null,
        inServiceFrom: state.inServiceFrom,
        line: lines.get(id) ?? [],
        onAirUnder: lines.get(id)?.find((earlier) => onAir.has(earlier)) ?? null,
      };
    });
  }
}
