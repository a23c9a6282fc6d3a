import { randomUUID } from 'node:crypto';
import type { Caller } from '../../accounts/caller';
import { authorityOf } from '../../agreement/authority';
import { requireInForce } from '../../agreement/in-force';
import { type Occasion, OCCASION_COLUMNS, readOccasion } from '../../agreement/occasion';
import type { Transaction } from '../../database/sql';
import { dayOf } from '../../procedure/calendar';
import { lodge } from '../../procedure/lodge';
import type { Country } from '../../procedure/parties';
import { isRefusal } from '../../procedure/refusal';
import { BatchEntity } from '../entities/batch.entity';
import { append, type Dossier } from '../history/dossier';
import type { Particulars } from '../history/recorded-event';
import { storeChanges } from '../storage/store-changes';
import { checkLodgings, type Lodging } from './check-lodgings';
import { type Formalities, signatureOf } from './formalities';
import { problemOf } from '../../problems/refusal-problem';

const REQUESTS_PER_STATEMENT = 500;

export interface LodgingOptions extends Formalities {
  /** Lodges them as one batch of this name. */
  batchName?: string;
  /** What goes before a field's name in an error about the lodging at `index`. */
  prefix?: (index: number) => string;
  onProgress?: (done: number) => void;
}

export interface Lodged {
  dossiers: Dossier[];
  batchId: string | null;
  occasion: Occasion;
}

/** Lodges all of them at one instant, or throws a `Problem`. */
export async function lodgeRequests(
  tx: Transaction,
  caller: Caller,
  lodgings: readonly Lodging[],
  options: LodgingOptions = {},
): Promise<Lodged> {
  const { onBehalfOf, batchName, prefix = () => '' } = options;
  // Whoever may not record for a side learns nothing from its operators' names being checked.
  if (onBehalfOf) authorityOf(caller, options, (await readOccasion(tx)).absent);
  const requester = onBehalfOf ?? caller.administration;
  const checked = await checkLodgings(tx, caller, requester, lodgings, prefix);
  const signature = await signatureOf(tx, caller, options);

  const { numbers, ...occasion } = await drawNumbers(tx, requester, checked.length);
  const authority = authorityOf(caller, options, occasion.absent);
  const day = authority.occurredOn ?? dayOf(occasion.now);
  const terms = await requireInForce(tx, day);
  const batchId = batchName === undefined ? null : randomUUID();
  if (batchId) {
    await tx.manager.insert(BatchEntity, {
      id: batchId,
      requester,
      name: batchName,
      size: checked.length,
      recordedAt: occasion.now,
    });
  }

  const dossiers: Dossier[] = [];
  for (let start = 0; start < checked.length; start += REQUESTS_PER_STATEMENT) {
    const some = checked.slice(start, start + REQUESTS_PER_STATEMENT).map((lodging, index) => {
      const reference = `${requester}-${day.slice(0, 4)}-${numbers[start + index]!.padStart(6, '0')}`;
      const particulars: Particulars = { ...lodging, reference, batchId };
      const event = lodge(authority, particulars, terms, occasion.now);
      if (isRefusal(event)) throw problemOf(event);
      return append([], [event], { requestId: randomUUID(), ...signature });
    });
    await storeChanges(
      tx,
      some.map((after) => ({ before: null, after })),
    );
    dossiers.push(...some);
    options.onProgress?.(dossiers.length);
  }
  return { dossiers, batchId, occasion };
}

// The count is hidden in a subquery, or PostgreSQL would plan the statement anew for each lodging.
const DRAW_NUMBERS = {
  name: 'draw-reference-numbers',
  text: `SELECT ${OCCASION_COLUMNS},
    ARRAY(SELECT nextval($1::regclass)::text FROM generate_series(1, (SELECT $2::integer))) AS numbers`,
};

async function drawNumbers(
  tx: Transaction,
  requester: Country,
  count: number,
): Promise<Occasion & { numbers: string[] }> {
  const sequence = `reference_numbers_${requester.toLowerCase()}`;
  const [row] = await tx.query<Occasion & { numbers: string[] }>(DRAW_NUMBERS, [sequence, count]);
  return row!;
}
