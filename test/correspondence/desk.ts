import type { AppOptions } from '../support/app';
import { LODGING_DAY, MAILBOXES, openOffice } from '../notices/office';

export const LAST_DAY = '2027-03-16';
export const EXPIRY = '2027-03-17';

export type Desk = Awaited<ReturnType<typeof openDesk>>;

/** France with Spain by correspondence, and letters that really leave by mail. */
export async function openDesk(options: AppOptions = {}) {
  const office = await openOffice({ mailFrom: MAILBOXES.FR, ...options });
  const { app, fr, act, smtp } = office;
  await office.setSide('ES', { byCorrespondence: true, warningDays: [] });
  const read = async (reference: string) => (await fr.get(`/requests/${reference}`)).body;
  const listed = async (path: string) =>
    (await fr.get(path)).body.items.map(({ reference }) => reference);
  return {
    ...office,
    read,
    /** A batch whose reminder has been mailed, with the clock on its last day. */
    async remind(size = 1) {
      await app.setClock(`${LODGING_DAY}T09:00:00Z`);
      const { batchId: batch, dossiers } = await office.lodgeBatch(size);
      await office.deliver();
      await app.setClock('2027-02-14T09:00:00Z');
      await act(fr, '/bulk/reminder', { batch });
      await office.deliver();
      const references = dossiers.map(({ particulars }) => particulars.reference);
      const letter = smtp
        .to(MAILBOXES.ES)
        .findLast(({ subject }) => subject.includes(references[0]))!;
      await app.setClock(`${LAST_DAY}T09:00:00Z`);
      smtp.mails.length = 0;
      return { batch, references, reference: references[0], letter };
    },
    async drop(source: Buffer, receivedOn?: string) {
      return act(fr, `/correspondence${receivedOn ? `?receivedOn=${receivedOn}` : ''}`, source);
    },
    dismiss: ({ id }, reason = 'Simple accusé de réception.') =>
      act(fr, `/correspondence/${id}/dismiss`, { reason }),
    /** The request's clearance, once the filter, the holds' filter and the assignments have agreed with it. */
    async clearanceOf(reference: string) {
      const { clearance, holds } = await read(reference);
      const isIn = async (path: string) =>
        (await listed(`${path}&q=${reference}`)).includes(reference);
      expect({
        filter: await isIn(`/requests?clearance=${clearance}`),
        hold: await isIn('/requests?hold=reply-waiting'),
        assigned: await isIn('/assignments?limit=5'),
      }).toEqual({
        filter: true,
        hold: holds.some(({ code }) => code === 'reply-waiting'),
        assigned: clearance === 'cleared',
      });
      return clearance;
    },
    wasAssignedOn: async (day: string, reference: string) =>
      (await listed(`/assignments?on=${day}&q=${reference}`)).includes(reference),
    /** What the operator has been mailed about a request since the last call. */
    async toldOperator(reference: string) {
      await office.deliver();
      const mails = office.mailsTo(office.operator).filter(({ text }) => text.includes(reference));
      for (const one of mails) smtp.mails.splice(smtp.mails.indexOf(one), 1);
      return mails.map(({ subject, text }) => `${subject}\n${text}`.replace(/\s+/g, ' '));
    },
  };
}
