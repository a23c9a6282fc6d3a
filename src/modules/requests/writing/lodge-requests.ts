import { randomUUID } from 'node:crypto';
import type { Caller } from '../../accounts/caller';
import { authorityOf } from '../../agreement/authority';
import { inForceOn, termsUnlessEnded } from '../../agreement/in-force';
import { type Occasion, readOccasion } from '../../agreement/occasion';
import type { Transaction } from '../../../platform/database/sql';
import { problemOf } from '../../../platform/problems/refusal-problem';
import { dayOf } from '../../../domain/procedure/calendar';
import { lodge } from '../../../domain/procedure/lodge';
import { isRefusal } from '../../../domain/procedure/refusal';
import { sameCarrierKey } from '../../../domain/stations/same-station';
import { BatchEntity } from '../entities/batch.entity';
import { chain } from '../history/digest';
import { type Dossier, dossierOf } from '../history/dossier';
import type { Particulars } from '../history/recorded-event';
import { drawNumbers } from '../storage/draw-numbers';
import { newRequestId } from '../storage/request-id';
import { storeChanges } from '../storage/store-changes';
import { checkLodgings, findOperators, lockAllReplaced, type Lodging } from './check-lodgings';
import { findRepeats } from './find-repeats';
import { type Formalities, signatureOf } from './formalities';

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
  if (onBehalfOf) authorityOf(caller, options, await readOccasion(tx));
  const requester = onBehalfOf ?? caller.administration;
  const replaced = await lockAllReplaced(tx, caller, lodgings);
  const signature = await signatureOf(tx, caller, options);

  const [operators, { numbers, revisions, endsOn, ...occasion }] = await Promise.all([
    findOperators(tx, requester, lodgings),
    drawNumbers(tx, requester, lodgings.length),
  ]);
  const day = options.occurredOn ?? dayOf(occasion.now);
  const checked = checkLodgings(requester, lodgings, { operators, replaced, day }, prefix);
  const authority = authorityOf(caller, options, occasion);
  const terms = termsUnlessEnded(inForceOn({ revisions, endsOn }, day));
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
    const step = checked.slice(start, start + REQUESTS_PER_STATEMENT);
    const stored = await findRepeats(tx, step, occasion.now);
    const inThisStep = new Map<string, Particulars['repeats']>();
    const some = step.map((lodging, index) => {
      const id = newRequestId();
      const reference = `${requester}-${day.slice(0, 4)}-${numbers[start + index]!.padStart(6, '0')}`;
      const key = sameCarrierKey(lodging.station);
      const repeats = stored[index] ?? inThisStep.get(key);
      inThisStep.set(key, { id, reference, operatorId: lodging.operator?.id ?? null });
      const particulars: Particulars = {
        ...lodging,
        reference,
        batchId,
        ...(repeats && { repeats }),
      };
      const event = lodge(authority, particulars, terms, occasion.now);
      if (isRefusal(event)) throw problemOf(event);
      return dossierOf(chain(null, [event], { requestId: id, ...signature }));
    });
    await storeChanges(
      tx,
      some.map((after) => ({ before: null, after, added: after.events })),
    );
    dossiers.push(...some);
    options.onProgress?.(dossiers.length);
  }
  return { dossiers, batchId, occasion };
}
