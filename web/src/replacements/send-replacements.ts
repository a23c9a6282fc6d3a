import { api, call, type Schemas } from '../api/client';
import type { ActionHeaders } from '../api/use-action';

export type Result = Schemas['ReplacementResultDto'];

export interface Order extends Omit<Schemas['BulkReplaceDto'], 'requests'> {
  /** By reference, with the version that the dialog shows. A dry run has none yet. */
  requests: { reference: string; version?: number }[];
}

const MOST_IN_A_CALL = 1000;

export async function sendReplacements(
  order: Order,
  { headers, dryRun }: { headers?: ActionHeaders; dryRun?: true },
): Promise<Result[]> {
  const results: Result[] = [];
  for (let start = 0; start < order.requests.length; start += MOST_IN_A_CALL) {
    const some = order.requests.slice(start, start + MOST_IN_A_CALL);
    const versions = some.flatMap(({ reference, version }) =>
      version ? [[reference, version] as const] : [],
    );
    const answer = await call(
      api.POST('/api/v1/bulk/replacement', {
        params: { query: { dryRun } },
        headers: headers && { 'Idempotency-Key': `${headers['Idempotency-Key']}-${start}` },
        body: {
          ...order,
          requests: some.map(({ reference }) => reference),
          ifVersions: Object.fromEntries(versions),
        },
      }),
    );
    results.push(...answer.results);
  }
  return results;
}
