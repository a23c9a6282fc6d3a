import { sampleStation } from '../stations/sample-station';
import type { TestApp } from '../support/app';

export const LODGING_DAY = '2027-01-14T09:00:00Z';

export const spanishStation = {
  ...sampleStation,
  name: 'Irún estación',
  country: 'ES',
  latitude: 43.3378,
  longitude: -1.7888,
  codeGroup: 3,
};

export function ok(answer) {
  if (answer.status >= 300) throw new Error(`${answer.status}: ${JSON.stringify(answer.body)}`);
  return answer.body;
}

/** Lodges a station of the officer's own country. `path` is the request's address. */
export async function lodge(officer, { station = {}, ...rest } = {}) {
  const french = (rest.onBehalfOf ?? officer.caller.administration) === 'FR';
  const body = { station: { ...(french ? sampleStation : spanishStation), ...station }, ...rest };
  const request = ok(await officer.post('/requests', body));
  return { ...request, path: `/requests/${request.id}` };
}

export async function typesOf(user, { path }) {
  return ok(await user.get(`${path}/events`)).items.map(({ type }) => type);
}

export async function idsOf(user, query) {
  return ok(await user.get(`/requests?limit=200&${query}`)).items.map(({ id }) => id);
}

export function fieldsOf({ status, body }) {
  return [status, ...(body.errors ?? []).map(({ field }) => field)];
}

export function setAbsent(app: TestApp, side: string | null) {
  return app.database.query(
    `UPDATE administrations SET by_correspondence = code IS NOT DISTINCT FROM $1, email = 'mailbox@example.org'`,
    [side],
  );
}
