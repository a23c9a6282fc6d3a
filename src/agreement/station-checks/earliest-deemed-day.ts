import { legalNow } from '../../database/clock';
import type { Sql } from '../../database/sql';
import { type Day, dayOf } from '../../procedure/calendar';
import { forecast } from '../../procedure/terms';
import { agreementOn } from '../in-force';

/** The first day on which silence could clear a request lodged today. */
export async function earliestDeemedDay(sql: Sql): Promise<Day> {
  const today = dayOf(await legalNow(sql));
  return forecast(today, (await agreementOn(sql, today)).terms).deemedPositiveFrom;
}
