import { AMENDMENT_COLUMNS, type Amendments } from '../../agreement/in-force';
import { type Occasion, OCCASION_COLUMNS } from '../../agreement/occasion';
import type { Transaction } from '../../../platform/database/sql';
import type { Country } from '../../../domain/procedure/parties';

export interface Draw extends Occasion, Amendments {
  /** For the references. Those of a lodging that is then refused stay unused. */
  numbers: string[];
}

// The count is hidden in a subquery, or PostgreSQL would plan the statement anew for each lodging.
const DRAW_NUMBERS = {
  name: 'draw-reference-numbers',
  text: `SELECT ${OCCASION_COLUMNS}, ${AMENDMENT_COLUMNS},
    ARRAY(SELECT nextval($1::regclass)::text FROM generate_series(1, (SELECT $2::integer))) AS numbers`,
};

/** Draws `count` numbers, and reads with them the clock and all else that a lodging depends on. */
export async function drawNumbers(
  tx: Transaction,
  requester: Country,
  count: number,
): Promise<Draw> {
  const sequence = `reference_numbers_${requester.toLowerCase()}`;
  const [draw] = await tx.query<Draw>(DRAW_NUMBERS, [sequence, count]);
  return draw!;
}
