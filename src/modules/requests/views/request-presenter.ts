import { Injectable } from '@nestjs/common';
import {
  ArrangementsService,
  type Carrier,
} from '../../agreement/arrangements/arrangements.service';
import type { Occasion } from '../../agreement/occasion.service';
import type { Dossier } from '../history/dossier';
import type { Surroundings } from '../history/surroundings';
import { DossiersRepository } from '../storage/dossiers.repository';
import { requestView, type Viewer } from './request-view';
import type { RequestDto } from './request.dto';

@Injectable()
export class RequestPresenter {
  constructor(
    private readonly dossiers: DossiersRepository,
    private readonly arrangements: ArrangementsService,
  ) {}

  /** Requests as the API shows them. The caller's right to see them has been checked. */
  async present(
    dossiers: readonly Dossier[],
    viewer: Viewer,
    occasion: Occasion,
    known?: Surroundings[],
  ): Promise<RequestDto[]> {
    const surroundings = known ?? (await this.dossiers.surroundings(dossiers, occasion.now));
    const covering = occasion.arrangementsExist
      ? await this.arrangements.covering(viewer.caller, dossiers.map(carrierOf))
      : [];
    return dossiers.map((dossier, index) =>
      requestView(
        dossier,
        { ...surroundings[index]!, arrangements: covering[index] ?? [] },
        viewer,
        occasion,
      ),
    );
  }
}

function carrierOf({ particulars: { station, operator }, state }: Dossier): Carrier {
  const { country, frequencyMhz, serviceDate } = station;
  const day = serviceDate > state.lodged.on ? serviceDate : state.lodged.on;
  return { country, frequencyMhz, day, operatorId: operator?.id ?? null };
}
