import { Injectable } from '@nestjs/common';
import { isStaff } from '../../accounts/caller';
import {
  ArrangementsService,
  type Carrier,
} from '../../agreement/arrangements/arrangements.service';
import type { Occasion } from '../../agreement/occasion.service';
import { type Handling, HandlingRepository } from '../handling/handling.repository';
import type { Dossier } from '../history/dossier';
import { surroundingsAtLodging } from '../history/surroundings';
import { DossiersRepository } from '../storage/dossiers.repository';
import { requestView, type Viewer } from './request-view';
import type { RequestDto } from './request.dto';

@Injectable()
export class RequestPresenter {
  constructor(
    private readonly dossiers: DossiersRepository,
    private readonly handlings: HandlingRepository,
    private readonly arrangements: ArrangementsService,
  ) {}

  /** Requests as the API shows them. The caller's right to see them has been checked. */
  async present(
    dossiers: readonly Dossier[],
    viewer: Viewer,
    occasion: Occasion,
    { justLodged = false } = {},
  ): Promise<RequestDto[]> {
    const { caller } = viewer;
    const surroundings = justLodged
      ? dossiers.map(surroundingsAtLodging)
      : await this.dossiers.surroundings(dossiers, occasion.now);
    const unhandled: Handling = { handler: null, triage: isStaff(caller) ? 'to-study' : null };
    const handlings =
      isStaff(caller) && !justLodged
        ? await this.handlings.read(
            dossiers.map(({ id }) => id),
            caller.administration,
          )
        : [];
    const covering = occasion.arrangementsExist
      ? await this.arrangements.covering(caller, dossiers.map(carrierOf))
      : [];
    return dossiers.map((dossier, index) => {
      const around = {
        ...surroundings[index]!,
        ...(handlings[index] ?? unhandled),
        arrangements: covering[index] ?? [],
      };
      return requestView(dossier, around, viewer, occasion);
    });
  }
}

function carrierOf({ particulars: { station, operator }, state }: Dossier): Carrier {
  const { country, frequencyMhz, serviceDate } = station;
  const day = serviceDate > state.lodged.on ? serviceDate : state.lodged.on;
  return { country, frequencyMhz, day, operatorId: operator?.id ?? null };
}
