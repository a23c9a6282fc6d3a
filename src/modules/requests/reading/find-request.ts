import type { Caller } from '../../accounts/caller';
import type { Sql } from '../../../platform/database/sql';
import { notFound } from '../../../platform/problems/problem';
import type { Dossier } from '../history/dossier';
import { identifyRequests } from '../storage/identify-requests';
import { loadDossiers } from '../storage/load-dossiers';

/** `name` is an id or a reference. A request that the caller may not see is a 404 like any other. */
export async function findRequestId(sql: Sql, caller: Caller, name: string): Promise<string> {
  const [id] = await identifyRequests(sql, caller, [name]);
  if (!id) throw notFound('request');
  return id;
}

export async function findRequest(sql: Sql, caller: Caller, name: string): Promise<Dossier> {
  const [dossier] = await loadDossiers(sql, [await findRequestId(sql, caller, name)]);
  return dossier!;
}
