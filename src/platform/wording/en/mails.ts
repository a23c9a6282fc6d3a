import type { Mails } from '../catalogue';

export const mails: Mails = {
  frame: {
    strapline: 'France-Spain frequency coordination',
    sandbox: 'Sandbox: this mail is for training and has no legal effect.',
    toUser: 'You receive this because you have a Bidasoa account.',
    toMailbox: 'Sent to your Administration’s official mailbox.',
    noReply: 'A reply to this mail records nothing.',
    toAbsent: ({ neighbour }) =>
      `Your Administration takes part by correspondence: write to ${neighbour}.`,
    settings: 'Mail settings',
  },
  subject: ({ about, title }) => `${about}: ${title}`,
  digest: 'Daily digest',
  several: ({ count }) => `${count} notices`,
  forEach: ({ count }) => `For each of the ${count} requests below:`,
  notShown: ({ count }) => `Further entries not listed here: ${count}.`,
  notEnclosed: ({ files }) => `Too large for a mail, to be asked of the sender: ${files}.`,
  standing: ({ today }) => `As of ${today}`,
  openRequest: 'Open the request',
  open: 'Open in Bidasoa',
  labels: {
    reference: 'Reference:',
    theirReference: 'Requester’s own reference:',
    station: 'Station:',
    operator: 'Operator:',
    lodged: 'Lodged on:',
    response: 'Last day of the response period:',
    reminder: 'Last day of the reminder period:',
    day: 'Day:',
    requests: 'Requests covered:',
    digest: 'Digest:',
    key: 'Signing key:',
  },
  checkpoint: {
    title: ({ title, number, day }) => `${title} ${number} of ${day}`,
    why: 'Keep this mail. Its file is the server’s signed statement of every request’s history so far. With it you can show later that a history was rewritten, even by the host. Check it with:',
  },
  passwordReset: {
    why: ({ address }) =>
      `Someone asked to reset the password of ${address}. This link works once, for one hour.`,
    otherwise: 'If that was not you, do nothing: your password stays as it is.',
  },
};
