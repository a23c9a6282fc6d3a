// The checks read the tables and count days in SQL, so that they share no code with what they judge.
import { runCli } from '../test/support/cli';
import { queryOnce } from '../test/support/postgres';
import type { Crowd } from './crowd';
import type { Site } from './site';

const ACTS_OF_USERS = `
  SELECT concat_ws(' ', request_id, type, coalesce(
    CASE type WHEN 'lodged' THEN station ->> 'name' END,
    data ->> 'text', data ->> 'reason', data ->> 'extensionId', '')) AS found
  FROM events JOIN requests ON id = request_id
  WHERE administration IS NOT NULL AND data ->> 'automatic' IS DISTINCT FROM 'true'`;

const SECOND_OUTCOMES = `
  SELECT request_id AS found FROM events WHERE type IN ('responded', 'withdrawn', 'deemed-positive')
  GROUP BY request_id HAVING count(*) > 1`;

/** For each request, the instants at which its two periods expire, extensions included. */
const EXPIRIES = `
  WITH days AS (
    SELECT request_id,
      greatest(min(effective_on) FILTER (WHERE type = 'lodged') + 30, max(response_until)) AS response,
      greatest(min(effective_on) FILTER (WHERE type = 'reminder-sent') + 30, max(reminder_until))
        AS reminder
    FROM events, LATERAL (SELECT
      CASE data ->> 'period' WHEN 'response' THEN (data ->> 'until')::date END AS response_until,
      CASE data ->> 'period' WHEN 'reminder' THEN (data ->> 'until')::date END AS reminder_until
    ) AS extension
    WHERE type IN ('lodged', 'reminder-sent', 'extension-accepted') GROUP BY request_id
  ), expiries AS (
    SELECT request_id,
      (response + 1)::timestamp AT TIME ZONE 'Europe/Paris' AS response,
      (reminder + 1)::timestamp AT TIME ZONE 'Europe/Paris' AS reminder
    FROM days
  )`;

const MISTIMED = `${EXPIRIES}
  SELECT concat_ws(' ', request_id, type) AS found FROM events JOIN expiries USING (request_id)
  WHERE CASE WHEN type = 'reminder-sent' THEN recorded_at < response
    WHEN type = 'deemed-positive' THEN recorded_at < reminder OR effective_at IS DISTINCT FROM reminder
    WHEN type IN ('responded', 'withdrawn') THEN recorded_at >= reminder END
  UNION ALL
  SELECT request_id || ' was never deemed positive' FROM expiries
  WHERE reminder < (SELECT legal_now()) AND request_id NOT IN (
    SELECT request_id FROM events WHERE type IN ('responded', 'withdrawn', 'deemed-positive'))`;

/** An offer names the last day that it follows. One expiry has one offer, and not before its time. */
const BAD_OFFERS = `
  SELECT concat_ws(' ', request_id, 'reminder-offered', data ->> 'lastDay') AS found
  FROM events WHERE type = 'reminder-offered' GROUP BY request_id, data ->> 'lastDay'
  HAVING count(*) > 1
    OR min(recorded_at) < ((data ->> 'lastDay')::date + 1)::timestamp AT TIME ZONE 'Europe/Paris'`;

/** What the jobs still have to do. */
export const BACKLOG = `
  SELECT 'expiry ' || request_id AS found FROM request_states
    WHERE expiry_due_at < (SELECT legal_now())
  UNION ALL SELECT 'notice ' || id FROM notices WHERE audience IS NULL
  UNION ALL SELECT concat_ws(' ', 'delivery', id, status, last_error) FROM deliveries
    WHERE status NOT IN ('delivered', 'dropped')`;

/** An act is mailed to the other side's officer, and a deemed agreement to both. An offer may lapse. */
const UNTOLD = `
  SELECT concat_ws(' ', request_id, sequence, type) AS found FROM events, users
  WHERE users.administration IS DISTINCT FROM events.administration
    AND type <> 'reminder-offered'
    AND (request_id, sequence, users.id) NOT IN (
      SELECT request_id, sequence, destinations.user_id FROM notices
      JOIN delivery_items ON delivery_items.notice_id = notices.id
      JOIN deliveries ON deliveries.id = delivery_id AND status = 'delivered'
      JOIN destinations ON destinations.id = destination_id
      WHERE sequence IS NOT NULL AND destinations.user_id IS NOT NULL)`;

function differences(acknowledged: string[], stored: string[]): string[] {
  const excess = new Map<string, number>();
  for (const act of stored) excess.set(act, (excess.get(act) ?? 0) + 1);
  for (const act of acknowledged) excess.set(act, (excess.get(act) ?? 0) - 1);
  return [...excess]
    .filter(([, count]) => count !== 0)
    .map(([act, count]) => `${act}: ${count < 0 ? 'lost' : 'stored more often than acknowledged'}`);
}

/** For each rule, what breaks it. */
export async function check(site: Site, crowd: Crowd): Promise<Record<string, string[]>> {
  const { databaseUrl, folder, smtp, instances } = site;
  const find = async (sql: string): Promise<string[]> =>
    (await queryOnce(databaseUrl, sql)).map(({ found }) => found);
  const delivered = await find("SELECT id AS found FROM deliveries WHERE status = 'delivered'");
  const received = smtp.mails.map(({ messageId }) => messageId).join();
  const verify = await runCli(['verify', '--data-dir', folder], { databaseUrl, cwd: folder });
  const ready = await Promise.all(
    instances.map(({ url }) =>
      fetch(`${url}/health/ready`).then(
        ({ ok }) => ok,
        () => false,
      ),
    ),
  );
  return {
    'every call got a fair answer': crowd.surprises,
    'every acknowledged act is stored once, and no other': differences(
      crowd.acknowledged,
      await find(ACTS_OF_USERS),
    ),
    'no request has two outcomes': await find(SECOND_OUTCOMES),
    'no reminder or outcome is early, late or missing': [
      ...(await find(MISTIMED)),
      ...(await find(BAD_OFFERS)),
    ],
    'every due notice was delivered': [
      ...(await find(BACKLOG)),
      ...(await find(UNTOLD)),
      ...delivered.filter((id) => !received.includes(id)).map((id) => `mail ${id} never came`),
    ],
    'every instance is ready again': instances.filter((_, i) => !ready[i]).map(({ url }) => url),
    'verify passes': verify.code === 0 ? [] : [verify.stdout + verify.stderr],
  };
}
