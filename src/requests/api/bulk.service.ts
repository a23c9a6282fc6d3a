import { Injectable } from '@nestjs/common';
import type { Transaction } from '../../database/sql';
import { invalid, Problem } from '../../problems/problem';
import { dayOf } from '../../procedure/calendar';
import { statusOn } from '../../procedure/standing';
import type { Dossier } from '../history/dossier';
import { type Order, performActs } from '../writing/perform-acts';
import type { BulkActDto, BulkResultDto, BulkResultsDto, SelectionDto } from './bulk.dto';
import { ActTransactions } from './act-transactions';
import type { ActingViewer } from './call';

const REQUESTS_PER_STEP = 1000;

@Injectable()
export class BulkService {
  constructor(private readonly transactions: ActTransactions) {}

  /** Each request is judged on its own: one that is refused does not hold back the others. */
  perform(viewer: ActingViewer, body: BulkActDto, act: Order['act']): Promise<BulkResultsDto> {
    return this.transactions.run(viewer, async (tx) => {
      const selected = await selectedRequests(tx, body);
      const results: BulkResultDto[] = [];
      for (let start = 0; start < selected.length; start += REQUESTS_PER_STEP) {
        const orders = selected
          .slice(start, start + REQUESTS_PER_STEP)
          .map((request) => ({ request, act }));
        const performed = await performActs(tx, viewer.caller, orders, body);
        results.push(
          ...performed.results.map((result, index) =>
            resultOf(orders[index]!.request, result, performed.occasion.now),
          ),
        );
      }
      const refused = results.filter(({ problem }) => problem).length;
      results.sort(body.batch ? (a, b) => a.request.localeCompare(b.request) : () => 0);
      return { done: results.length - refused, refused, results };
    });
  }
}

async function selectedRequests(
  tx: Transaction,
  { requests, batch }: SelectionDto,
): Promise<string[]> {
  if (!requests === !batch) {
    throw invalid([
      {
        field: 'requests',
        code: 'requests-or-batch',
        message: 'or else batch must be given, and not both',
      },
    ]);
  }
  if (requests) return [...new Set(requests)];
  // By id, the order in which every writer takes its locks.
  const rows = await tx.query<{ reference: string }>(
    'SELECT reference FROM requests WHERE batch_id = $1 ORDER BY id',
    [batch],
  );
  if (rows.length === 0)
    throw invalid([{ field: 'batch', code: 'unknown-batch', message: 'names no batch' }]);
  return rows.map(({ reference }) => reference);
}

function resultOf(request: string, result: Dossier | Problem, now: Date): BulkResultDto {
  if (!(result instanceof Problem))
    return { request, id: result.id, status: statusOn(result.state, dayOf(now)), problem: null };
  const {
    status,
    code,
    message: detail,
    extras: { params = {}, errors = [] },
  } = result;
  return { request, id: null, status: null, problem: { status, code, detail, params, errors } };
}
