import { api, call, type Schemas } from '../../api/client';
import type { ActionHeaders } from '../../api/use-action';
import type { Entry } from '../../requests/acts/act-input';
import { ACT_ROUTES, bodyOf } from '../../requests/acts/act-routes';

export type Result = Schemas['BulkResultDto'];

export interface BulkOrder extends Entry {
  /** For a dispatch, the letter. Without it, each request's oldest letter is meant. */
  letter?: Pick<Schemas['LetterToPostDto'], 'type' | 'day'>;
  /** By reference, with the version that the dialog shows. A dry run has none yet. */
  requests: { reference: string; version?: number }[];
}

const MOST_IN_A_CALL = 1000;

type InBulk<Path> = Path extends `events/{sequence}/${infer End}`
  ? End
  : Path extends `${infer Start}{${string}}/${infer End}`
    ? `${Start}${End}`
    : Path;

/** A bulk act finds the event, the question or the proposal on each request by itself. */
function inBulk<Path extends string>(path: Path): InBulk<Path> {
  return path.replace(/(events\/)?\{\w+\}\//, '') as InBulk<Path>;
}

/** Performs an act on exactly these requests, or with `dryRun` only learns what it would do to each. */
export async function sendBulk(
  order: BulkOrder,
  { headers, dryRun }: { headers?: ActionHeaders; dryRun?: true },
): Promise<Result[]> {
  const { path, records } = ACT_ROUTES[order.act];
  const results: Result[] = [];
  for (let start = 0; start < order.requests.length; start += MOST_IN_A_CALL) {
    const some = order.requests.slice(start, start + MOST_IN_A_CALL);
    const versions = some.flatMap(({ reference, version }) =>
      version ? [[reference, version] as const] : [],
    );
    const answer = await call(
      api.POST(`/api/v1/bulk/${order.isCorrection ? 'correction' : inBulk(path)}`, {
        params: { query: { dryRun } },
        headers: headers && { 'Idempotency-Key': `${headers['Idempotency-Key']}-${start}` },
        body: {
          ...bodyOf(order),
          type: order.isCorrection ? records : order.letter?.type,
          day: order.letter?.day,
          requests: some.map(({ reference }) => reference),
          ifVersions: Object.fromEntries(versions),
        },
      }),
    );
    results.push(...answer.results);
  }
  return results;
}
