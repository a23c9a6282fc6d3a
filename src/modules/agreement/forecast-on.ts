import { legalNow } from '../../platform/database/clock';
import type { Sql } from '../../platform/database/sql';
import { type Day, dayOf } from '../../domain/procedure/calendar';
import { type Forecast, forecast } from '../../domain/procedure/terms';
import { type AgreementInForce, agreementOn } from './in-force';

/** The terms and the dates that a request would get if lodged on `day`, or else today. */
export async function forecastOn(
  sql: Sql,
  day?: Day | null,
): Promise<{ lodgedOn: Day } & AgreementInForce & Forecast> {
  const lodgedOn = day ?? dayOf(await legalNow(sql));
  const agreement = await agreementOn(sql, lodgedOn);
  return { lodgedOn, ...agreement, ...forecast(lodgedOn, agreement.terms) };
}
