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
