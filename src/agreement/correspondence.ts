import type { Caller } from '../accounts/caller';
import type { Sql } from '../database/sql';
import { Problem } from '../problems/problem';
import type { Day } from '../procedure/calendar';
import { COUNTRIES, type Country } from '../procedure/parties';
import { IsDay, IsOneOf } from '../validation/decorators';

/** What any act may add when one side takes part by correspondence. */
export class CorrespondenceDto {
  @IsOneOf(COUNTRIES, {
    optional: true,
    description: 'The Administration, taking part by correspondence, whose act this records.',
  })
  onBehalfOf?: Country;

  @IsDay({
    optional: true,
    description: 'By correspondence only: the day on which the act happened. Today by default.',
  })
  occurredOn?: Day;
}

/** The Administration that takes part by correspondence, if one does. */
export async function absentSide(sql: Sql): Promise<Country | null> {
  const [row] = await sql.query<{ code: Country }>(
    'SELECT code FROM administrations WHERE by_correspondence',
  );
  return row?.code ?? null;
}

export function mayActFor(side: Country, caller: Caller, absent: Country | null): boolean {
  return side === caller.administration || side === absent;
}

/** The Administration whose act this is. Refuses what only correspondence allows. */
export function actingSide(
  caller: Caller,
  { onBehalfOf, occurredOn }: CorrespondenceDto,
  absent: Country | null,
): Country {
  const side = onBehalfOf ?? caller.administration;
  if (!mayActFor(side, caller, absent)) {
    const detail = `${side} takes part itself, so nobody records its acts for it.`;
    throw new Problem(403, 'side-takes-part', detail, { params: { side } });
  }
  if (occurredOn && !absent) {
    const detail = 'Both Administrations take part, so no act can be given another day.';
    throw new Problem(403, 'backdating-not-allowed', detail);
  }
  return side;
}
