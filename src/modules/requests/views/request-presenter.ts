import { Injectable } from '@nestjs/common';
import type { Caller } from '../../accounts/caller';
import {
  arrangementsCovering,
  type CoveringArrangementDto,
} from '../../agreement/arrangements/covering';
import { givenSmtp, type Occasion } from '../../agreement/occasion';
import type { Sql } from '../../../platform/database/sql';
import { Settings } from '../../../platform/settings/settings';
import type { Dossier } from '../history/dossier';
import { loadSurroundings, type Surroundings } from '../reading/load-surroundings';
import { requestView, type Viewer } from './request-view';
import type { RequestDto } from './request.dto';

/** Requests as the API shows them. The caller's right to see them has been checked. */
@Injectable()
export class RequestPresenter {
  constructor(private readonly settings: Settings) {}

  async present(
    sql: Sql,
    dossiers: readonly Dossier[],
    viewer: Viewer,
    occasion: Occasion,
    known?: Surroundings[],
  ): Promise<RequestDto[]> {
    const surroundings = known ?? (await loadSurroundings(sql, dossiers, occasion.now));
    const served = givenSmtp(occasion, this.settings);
    const views: RequestDto[] = [];
    for (const [index, dossier] of dossiers.entries()) {
      const arrangements = occasion.arrangementsExist
        ? await arrangementsFor(sql, dossier, viewer.caller)
        : [];
      views.push(requestView(dossier, { ...surroundings[index]!, arrangements }, viewer, served));
    }
    return views;
  }
}

function arrangementsFor(
  sql: Sql,
  { particulars: { station, operator }, state }: Dossier,
  caller: Caller,
): Promise<CoveringArrangementDto[]> {
  const { country, frequencyMhz, serviceDate } = station;
  const day = serviceDate > state.lodged.on ? serviceDate : state.lodged.on;
  return arrangementsCovering(
    sql,
    { country, frequencyMhz, day, operatorId: operator?.id ?? null },
    caller,
  );
}
