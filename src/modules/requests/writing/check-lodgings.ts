import type { FieldIssue } from '../../../domain/field-issue';
import type { Day } from '../../../domain/procedure/calendar';
import type { Country } from '../../../domain/procedure/parties';
import type { Station } from '../../../domain/stations/station';
import { invalid, Problem } from '../../../platform/problems/problem';
import { unknownOperator } from '../../agreement/arrangements/arrangements.service';
import type { Particulars } from '../history/recorded-event';
import { faultOfReplaced, type Replaced, requireReplaceable } from './replacement';

export interface Lodging {
  station: Station;
  /** The name of one of the requester's operators. */
  operator?: string | null;
  /** The id or the reference of the request that this one changes. */
  replaces?: string | null;
  theirReference?: string | null;
}

export type CheckedLodging = Omit<Particulars, 'reference' | 'batchId'>;

/** What the names in some lodgings stand for. A name that stands for nothing is left out. */
export interface Named {
  operators: Map<string, NonNullable<Particulars['operator']>>;
  replaced: Map<string, Replaced>;
}

/** Lists every bad name at once. `prefix` says how a field of each lodging is called in an error. */
export function checkLodgings(
  requester: Country,
  lodgings: readonly Lodging[],
  named: Named & { day: Day },
  prefix: (index: number) => string,
): CheckedLodging[] {
  const errors: FieldIssue[] = [];
  const toReplace = new Map<string, [request: Replaced, field: string]>();
  const checked = lodgings.map((lodging, index) => {
    const { station } = lodging;
    const at = prefix(index);
    if (station.country !== requester) throw notOurStation(station.country, `${at}station.country`);
    const operator = lodging.operator ? named.operators.get(lodging.operator) : null;
    if (operator === undefined) errors.push(unknownOperator(`${at}operator`, requester));

    const replaced = lodging.replaces ? named.replaced.get(lodging.replaces) : null;
    if (replaced !== null) {
      const field = `${at}replaces`;
      // A misspelt operator is one fault, not two.
      const operatorId = (operator === undefined ? replaced?.operatorId : operator?.id) ?? null;
      errors.push(...faultOfReplaced(replaced, { requester, operatorId }, field));
      if (replaced && named.day < replaced.lodgedOn) errors.push(lodgedBefore(replaced));
      if (replaced && toReplace.has(replaced.id)) errors.push(replacedTwice(field));
      if (replaced) toReplace.set(replaced.id, [replaced, field]);
    }
    return {
      station,
      operator: operator ?? null,
      replaces: replaced ? { id: replaced.id, reference: replaced.reference } : null,
      theirReference: lodging.theirReference?.trim() || null,
    };
  });
  if (errors.length > 0) throw invalid(errors);
  for (const [request, field] of toReplace.values()) requireReplaceable(request, field);
  return checked;
}

function lodgedBefore({ reference, lodgedOn: earliest }: Replaced): FieldIssue {
  const message = `Must not be before ${earliest}, the day on which ${reference} was lodged.`;
  return { field: 'occurredOn', code: 'occurred-too-early', message, params: { earliest } };
}

function replacedTwice(field: string): FieldIssue {
  return { field, code: 'replaced-twice', message: 'is named by another of these stations too' };
}

function notOurStation(administration: Country, field: string): Problem {
  const code = 'not-your-station';
  const message = `Only ${administration} may lodge a station that stands in ${administration}.`;
  const params = { administration };
  return new Problem(403, code, message, { params, errors: [{ field, code, message, params }] });
}
