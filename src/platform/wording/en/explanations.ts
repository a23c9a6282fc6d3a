import type { Explanations } from '../catalogue';

export const explanations: Explanations = {
  period: (period, startsOn, days, lastDay) =>
    `${period === 'response' ? 'The request was lodged' : 'The reminder was issued'} on ${startsOn}. That day does not count, so the ${days} calendar days of the ${period} period run to the end of ${lastDay}, Paris and Madrid time.`,
  periodFromDispatch: (period, startsOn, days, lastDay) =>
    `${period === 'response' ? 'The request' : 'The reminder'} was dispatched on ${startsOn}. That day does not count, so the ${days} calendar days of the ${period} period run to the end of ${lastDay}, Paris and Madrid time.`,
  exact: 'That day is exact, and does not roll over.',
  rolledOver: (lastDay) => `As that is not a working day, the period rolls over to ${lastDay}.`,
  extended: (until, proposer, consenter, on) =>
    `It was extended to ${until}: ${proposer} proposed this and ${consenter} consented on ${on}.`,
  awaitingResponse: (affected, lastDay, requester, reminderFrom) =>
    `${affected} has to respond by ${lastDay}. Failing that, ${requester} may send a reminder from ${reminderFrom}.`,
  overdue: (affected, requester, deemedFrom) =>
    `${affected} has not responded in time, and still may. ${requester} may send the reminder: without it, silence never becomes agreement. If it is sent today, the request can be deemed positive on ${deemedFrom}.`,
  reminded: (affected, lastDay, deemedFrom) =>
    `Without a response from ${affected} by ${lastDay}, this request is deemed positive on ${deemedFrom}.`,
  extensionPending: (other, until) =>
    `${other} is asked to consent to an extension to ${until}; until it does, no date moves.`,
  questionsOpen: (requester, count) =>
    `${requester} has ${count === 1 ? 'a question' : `${count} questions`} to answer, which moves no date.`,
  agreed: (affected, on) => `${affected} agreed on ${on}.`,
  agreedWithConditions: (affected, on) => `${affected} agreed with conditions on ${on}.`,
  refused: (affected, on) =>
    `${affected} refused on ${on}. The station may not go on air under this request.`,
  deemedPositive: (on) =>
    `No response came within the reminder period, so the request has been deemed positive since ${on}.`,
  withdrawn: (requester, on) => `${requester} withdrew the request on ${on}.`,
  struckOut: (on) => `This request was entered by mistake, and was struck out on ${on}.`,
  mayGoOnAir: (requester) =>
    `The station may go on air accordingly; ${requester} then records the date.`,
  inService: (from) => `The station entered service on ${from}.`,
  serviceEnded: (on) => `The station was switched off on ${on}, and may no longer be on air.`,
  givenUp: (on) => `The agreement was given up on ${on}, so the station may not go on air.`,
  superseded: (reference) => `Request ${reference} has since taken its place.`,
  rectified: 'This outcome comes from a rectification to which both Administrations consented.',
  rectificationPending: (other) =>
    `${other} is asked to consent to a rectification of this outcome; until it does, nothing changes.`,
  held: 'It is held, and the station must stay off air.',
  willBeHeld: 'As things stand, silence would not clear the station.',
  holds: {
    'not-dispatched':
      'The request or the reminder has not been dispatched to the other Administration. The requester has to send the letter and record its dispatch.',
    'after-correction':
      'Silence counts only because an entry was struck out or corrected. The requester has to confirm that this is right.',
    disputed:
      'The other Administration has signed an act or a receipt that contradicts this outcome, or it wrote after the expiry, before a missing dispatch was recorded. The requester has to record that act or confirm the outcome, or both have to rectify it.',
    'reply-waiting':
      'A message from the other Administration is waiting to be dealt with, or the mailbox has not been read since the expiry. The requester has to record or dismiss what came in time.',
    'agreement-ended':
      'The request was lodged after the agreement had ended, so silence is no agreement.',
  },
};
