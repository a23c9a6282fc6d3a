import type { Caller } from '../../accounts/caller';
import { findOperator } from '../../accounts/operators/operators';
import type { Transaction } from '../../database/sql';
import { invalid, Problem } from '../../problems/problem';
import type { Country } from '../../procedure/parties';
import type { Station } from '../../stations/station';
import type { Particulars } from '../history/recorded-event';
import { checkReplacement } from './check-replacement';

export interface Lodging {
  station: Station;
  /** The name of one of the requester's operators. */
  operator?: string | null;
  /** The id or the reference of the request that this one changes. */
  replaces?: string | null;
  theirReference?: string | null;
}

export type CheckedLodging = Omit<Particulars, 'reference' | 'batchId'>;

/** Resolves the names in `lodgings`. `prefix` says how a field of each is called in an error. */
export async function checkLodgings(
  tx: Transaction,
  caller: Caller,
  requester: Country,
  lodgings: readonly Lodging[],
  prefix: (index: number) => string,
): Promise<CheckedLodging[]> {
  const operators = new Map<string, Particulars['operator']>();
  const replaced = new Set<string>();
  const checked: CheckedLodging[] = [];
  for (const [index, lodging] of lodgings.entries()) {
    const { station, operator: name } = lodging;
    const at = prefix(index);
    if (station.country !== requester) throw notOurStation(station.country, `${at}station.country`);
    if (name && !operators.has(name))
      operators.set(name, await operatorNamed(tx, requester, name, `${at}operator`));
    const operator = name ? operators.get(name)! : null;

    const field = `${at}replaces`;
    const replaces = lodging.replaces
      ? await checkReplacement(tx, caller, {
          replaces: lodging.replaces,
          requester,
          operatorId: operator?.id ?? null,
          field,
        })
      : null;
    if (replaces && replaced.has(replaces.id)) {
      throw invalid([
        { field, code: 'replaced-twice', message: 'is named by another of these stations too' },
      ]);
    }
    if (replaces) replaced.add(replaces.id);
    checked.push({
      station,
      operator,
      replaces,
      theirReference: lodging.theirReference?.trim() || null,
    });
  }
  return checked;
}

async function operatorNamed(
  tx: Transaction,
  requester: Country,
  name: string,
  field: string,
): Promise<Particulars['operator']> {
  const operator = await findOperator(tx, requester, name);
  if (operator) return { id: operator.id, name: operator.name };
  const message = `is not the name of an operator of ${requester}`;
  throw invalid([
    { field, code: 'unknown-operator', message, params: { administration: requester } },
  ]);
}

function notOurStation(administration: Country, field: string): Problem {
  const code = 'not-your-station';
  const message = `Only ${administration} may lodge a station that stands in ${administration}.`;
  const params = { administration };
  return new Problem(403, code, message, { params, errors: [{ field, code, message, params }] });
}
