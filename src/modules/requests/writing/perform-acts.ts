import type { Caller } from '../../accounts/caller';
import { authorityOf } from '../../agreement/authority';
import { type Occasion, readOccasion } from '../../agreement/occasion';
import type { Transaction } from '../../../platform/database/sql';
import { notFound, Problem } from '../../../platform/problems/problem';
import { problemOf } from '../../../platform/problems/refusal-problem';
import type { Order } from '../../../domain/procedure/acts';
import { decide } from '../../../domain/procedure/decide';
import { isRefusal } from '../../../domain/procedure/refusal';
import { versionOf } from '../../../domain/procedure/version';
import { chain } from '../history/digest';
import { type Dossier, dossierOf, nowFor } from '../history/dossier';
import { identifyRequests, lockRequests } from '../storage/identify-requests';
import { loadDossiers } from '../storage/load-dossiers';
import { storeChanges } from '../storage/store-changes';
import { type Formalities, signatureOf } from './formalities';

export interface Instruction {
  /** An id or a reference. */
  request: string;
  /** A function is given the request as it stands under the lock. */
  act: Order | ((dossier: Dossier) => Order | Problem);
  /** The version that the act's author read. */
  ifVersion?: (dossier: Dossier) => number | null | undefined;
}

export interface Performed {
  /** For each order, the request after it or why it was refused. A refusal writes nothing. */
  results: (Dossier | Problem)[];
  /** For each order, the request as it was found. */
  found: (Dossier | undefined)[];
  occasion: Occasion;
}

/** Lock, read the clock, decide, store. Throws only if the formalities are at fault. */
export async function performActs(
  tx: Transaction,
  caller: Caller,
  orders: readonly Instruction[],
  formalities: Formalities,
): Promise<Performed> {
  const ids = await identifyRequests(
    tx,
    caller,
    orders.map(({ request }) => request),
  );
  const known = [...new Set(ids.filter((id) => id !== undefined))];
  const [, stored] = await Promise.all([lockRequests(tx, known), loadDossiers(tx, known)]);
  const signature = await signatureOf(tx, caller, formalities);
  const occasion = await readOccasion(tx);
  const authority = authorityOf(caller, formalities, occasion);

  const current = new Map(stored.map((dossier) => [dossier.id, dossier]));
  const found = ids.map((id) => current.get(id ?? ''));
  const results = orders.map(({ act, ifVersion }, index) => {
    const dossier = current.get(ids[index] ?? '');
    if (!dossier) return notFound('request');
    const version = versionOf(dossier.events);
    if ((ifVersion?.(dossier) ?? version) !== version) return changedSinceRead(dossier, version);
    const order = typeof act === 'function' ? act(dossier) : act;
    if (order instanceof Problem) return order;
    const command = { ...order, ...authority };
    const events = decide(dossier.events, command, nowFor(dossier, occasion.now));
    if (isRefusal(events)) return problemOf(events);
    const added = chain(dossier.head.digest, events, { requestId: dossier.id, ...signature });
    const after = dossierOf([...dossier.events, ...added]);
    current.set(dossier.id, after);
    return after;
  });

  const changes = stored.flatMap((before) => {
    const after = current.get(before.id)!;
    return after === before
      ? []
      : { before, after, added: after.events.slice(before.events.length) };
  });
  await storeChanges(tx, changes);
  return { results, found, occasion };
}

function changedSinceRead({ particulars: { reference } }: Dossier, version: number): Problem {
  const detail = `${reference} has changed since you read it. Read it again before you act.`;
  return new Problem(409, 'changed-since-read', detail, { params: { reference, version } });
}
