import type { Caller } from '../modules/accounts/caller';
import { beginAct } from '../modules/agreement/acts/acting';
import {
  approveArrangement,
  registerArrangement,
} from '../modules/agreement/arrangements/arrangement-acts';
import type { Transaction } from '../platform/database/sql';
import type { Day } from '../domain/procedure/calendar';
import { OPERATORS } from './accounts';

/** An arrangement between the two operators that France has approved and Spain has yet to. */
export async function arrange(tx: Transaction, frenchOfficer: Caller, today: Day): Promise<void> {
  const { id } = await registerArrangement(tx, await beginAct(tx, frenchOfficer, {}), {
    title: 'Txingudi',
    frenchOperator: OPERATORS.FR,
    spanishOperator: OPERATORS.ES,
    fromMhz: 2125,
    toMhz: 2145,
    startsOn: today,
  });
  await approveArrangement(tx, await beginAct(tx, frenchOfficer, {}), id);
}
