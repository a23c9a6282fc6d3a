import { isSandbox, legalNow } from '../database/clock';
import type { Sql } from '../database/sql';
import type { Country } from '../../domain/procedure/parties';

/** What every document says of where and when it was made. */
export interface Imprint {
  now: Date;
  sandbox: boolean;
  administrations: Record<Country, { name: string; email: string | null }>;
}

/** TRANSITIONAL: `AdministrationsService.imprint` takes its place. */
export async function readImprint(sql: Sql): Promise<Imprint> {
  const sides = await sql.query<{ code: Country }>('SELECT code, name, email FROM administrations');
  return {
    now: await legalNow(sql),
    sandbox: await isSandbox(sql),
    administrations: Object.fromEntries(sides.map((side) => [side.code, side])) as never,
  };
}

/** A sandbox's files say so from their name on. */
export function filenameIn({ sandbox }: Pick<Imprint, 'sandbox'>, name: string): string {
  return sandbox ? `sandbox-${name}` : name;
}
