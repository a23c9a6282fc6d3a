import { type Filters, referencesIn } from '../../requests/parts/request';
import type { Result } from './send-bulk';

/** The list from which a dialog was opened, and how many of its requests the act was to reach. */
export interface Listed {
  filters: Filters;
  count: number;
}

/** A request that the server would act on, and that the dialog does not send. */
export function leftOut(result: Result, code: string): Result {
  const params = { reference: result.request };
  return {
    ...result,
    effect: null,
    problem: { status: 409, code, detail: '', params, errors: [] },
  };
}

export function entersUncleared({ effect }: Result): boolean {
  return effect?.type === 'service-entered' && !effect.clearance.startsWith('cleared');
}

/**
 * The requests that an act reaches only if the officer includes them, and the code of the cause.
 * Whoever ends a site's superseded requests seldom means to end their replacements too.
 */
export function doubtfulAmong(results: Result[]): { code: string; doubtful: Set<Result> } {
  const overruling = results.filter(({ effect }) => effect?.overrules);
  if (overruling.length > 0) return { code: 'signed-otherwise', doubtful: new Set(overruling) };
  const ending = results.filter(({ effect }) => effect?.type === 'service-ended');
  if (!ending.some(({ effect }) => effect!.superseded))
    return { code: 'not-cleared-for-service', doubtful: new Set(results.filter(entersUncleared)) };
  return {
    code: 'not-superseded',
    doubtful: new Set(ending.filter(({ effect }) => !effect!.superseded)),
  };
}

/** A colleague's mark or handler changes no version, so a list that goes by them is read again. */
export async function withoutThoseThatLeft(
  foreseen: Result[],
  filters: Filters | undefined,
): Promise<Result[]> {
  if (!filters?.triage && !filters?.handler) return foreseen;
  const listed = new Set(await referencesIn(filters));
  return foreseen.map((one) =>
    one.effect && !listed.has(one.subject!.reference) ? leftOut(one, 'left-the-list') : one,
  );
}
