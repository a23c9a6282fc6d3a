import { Injectable } from '@nestjs/common';
import { Problem } from '../../problems/problem';
import { toStation } from '../../stations/check-station';
import { surroundingsAtLodging } from '../reading/load-surroundings';
import { presentRequests } from '../views/present-requests';
import type { RequestDto } from '../views/request.dto';
import type { Formalities } from '../writing/formalities';
import { lodgeRequests } from '../writing/lodge-requests';
import { type Order, performActs } from '../writing/perform-acts';
import type { LodgeDto } from './act-bodies.dto';
import { ActTransactions } from './act-transactions';
import type { ActingViewer } from './call';

@Injectable()
export class ActsService {
  constructor(private readonly transactions: ActTransactions) {}

  lodge(viewer: ActingViewer, body: LodgeDto): Promise<RequestDto> {
    const lodging = { ...body, station: toStation(body.station) };
    return this.transactions.run(viewer, async (tx) => {
      const { dossiers, occasion } = await lodgeRequests(tx, viewer.caller, [lodging], body);
      const [view] = await presentRequests(
        tx,
        dossiers,
        viewer,
        occasion,
        dossiers.map(surroundingsAtLodging),
      );
      return view!;
    });
  }

  perform(
    viewer: ActingViewer,
    request: string,
    act: Order['act'],
    formalities: Formalities = {},
  ): Promise<RequestDto> {
    return this.transactions.run(viewer, async (tx) => {
      const { results, occasion } = await performActs(
        tx,
        viewer.caller,
        [{ request, act }],
        formalities,
      );
      const result = results[0]!;
      if (result instanceof Problem) throw result;
      const [view] = await presentRequests(tx, [result], viewer, occasion);
      return view!;
    });
  }
}
