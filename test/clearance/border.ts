import { parse } from 'csv-parse/sync';
import { CLEARANCES } from '../../src/procedure/clearance';
import { pdfText } from '../evidence/pdf-text';
import { openOffice } from '../notices/office';
import { ok } from '../requests/desk';

export const ES = { onBehalfOf: 'ES' };
export const AGREED = { outcome: 'agreed' };
export const REFUSED = { outcome: 'refused', text: 'It jams Irun.' };
export const ON_AIR = 'L’assignation peut être mise en service';

export const codesOf = (list) => list.map(({ code }) => code);
export const refusalOf = ({ status, body }) => [status, body.errors?.[0]?.code ?? body.code];

export async function certificateOf(user, reference, query = '') {
  const answer = await user.get(`/requests/${reference}/certificate${query}`);
  ok(answer);
  return pdfText(answer.bytes);
}

/** The request's clearance and holds, once every place that gives them is seen to agree. */
export async function verdictOn(user, reference) {
  const get = async (path) => ok(await user.get(path));
  const request = await get(`/requests/${reference}`);
  const { clearance, outcome } = request;
  const holds = codesOf(request.holds);
  const cleared = clearance.startsWith('cleared');
  const listed = async (query) =>
    (await get(`/requests?q=${reference}&${query}`)).items.length === 1;

  expect(await listed(`clearance=${clearance}`)).toBe(true);
  expect(await listed(`clearance=${CLEARANCES.filter((other) => other !== clearance)}`)).toBe(
    false,
  );
  expect(await listed(`superseded=${request.superseded}`)).toBe(true);
  for (const hold of request.superseded ? [] : holds)
    expect(await listed(`hold=${hold}`)).toBe(true);

  const [row] = parse(await get(`/exports/requests?format=csv&q=${reference}`), {
    columns: true,
    bom: true,
  });
  expect([row.clearance, row.holds]).toEqual([clearance, holds.join(' ')]);
  const form = await get(`/exports/requests?format=form&q=${reference}`);
  expect('CD'.includes(form[219 + 187])).toBe(cleared);
  if (!cleared) expect(request.explanation.next).not.toContain('may go on air');

  const certificates = (await get(`/requests/${reference}/certificates`)).items;
  const checks = await Promise.all(
    certificates.map(({ code }) => get(`/certificates/${reference}/${code}`)),
  );
  expect(checks.map((check) => check.clearance).filter((one) => one !== 'not-cleared')).toEqual(
    clearance === 'not-cleared' ? [] : [clearance],
  );
  if (outcome) expect((await certificateOf(user, reference)).includes(ON_AIR)).toBe(cleared);
  return [clearance, ...holds];
}

/** An office with working mail, in which Spain takes part by correspondence after each `begin`. */
export async function openBorder(options = {}) {
  const o = await openOffice(options);
  const read = async ({ path }, user = o.fr) => ok(await user.get(path));
  const events = async ({ path }, user = o.fr) => ok(await user.get(`${path}/events`)).items;
  const act = ({ path }, route, body = {}, user = o.fr) => o.act(user, `${path}/${route}`, body);
  const latest = async (request, type) =>
    (await events(request)).findLast((one) => one.type === type);
  const onEvent = async (request, type, route, body) =>
    o.fr.post(`${request.path}/events/${(await latest(request, type)).sequence}/${route}`, body);
  return {
    ...o,
    read,
    events,
    latest,
    onEvent,
    do: act,
    verdict: ({ reference }) => verdictOn(o.fr, reference),
    strike: (request, type) => onEvent(request, type, 'strike-out', { reason: 'Wrong request' }),
    async begin() {
      await o.reset();
      await o.setSide('ES', { byCorrespondence: true });
    },
    /** Lodged on 14 January and reminded on 14 February, both by mail. */
    async reminded() {
      await o.app.setClock('2027-01-14T09:00:00Z');
      const request = await o.lodge();
      await o.deliver();
      await o.moveTo('2027-02-14');
      await act(request, 'reminder');
      await o.deliver();
      return request;
    },
  };
}

export type Border = Awaited<ReturnType<typeof openBorder>>;
