import type { Notices, PeerWords } from '../catalogue';

export const peer: PeerWords = {
  signedByIt: 'It is signed by that Administration.',
  standing: ({ actor, status, lastDay }) =>
    `${actor} has it in its own register as: ${status}${lastDay && `, with the last day on ${lastDay}`}.`,
  differ: 'The two registers differ',
  differences: {
    station: 'The two registers hold different characteristics under this reference.',
    outcome: 'The two registers do not hold the same status, or the same conditions.',
    'last-day': 'The two registers do not hold the same last day.',
    late: 'The request or the reminder arrived only after its period had ended.',
    service: 'The two registers do not hold the same days of service.',
    unapplied: 'A signed act could not be recorded by the side that received it.',
    attachment: 'An attachment has not arrived, or is not the file that was signed.',
    terms: 'The two registers count this request under different terms.',
    replaces: 'The request that this one replaces is linked to it in one register only.',
    'no-receipt': 'A signed letter has had no receipt in three days.',
  },
  overruled:
    'The requester has confirmed the outcome in its own register against what the other Administration has signed. The two still differ.',
  conditions: ({ text }) => `Its conditions are: “${text}”.`,
  settled: {
    title: 'The two registers agree again',
    text: 'What was in dispute is settled.',
  },
  statement: {
    title: 'Signed receipt',
    text: 'The enclosed file tells your installation what ours has received and sent, and how it holds each request. It needs no answer from an officer.',
  },
};

export const peerEvents = {
  receipt: {
    title: 'Signed receipt',
    text: ({ actor }) => `${actor} has signed how this request stands in its own register.`,
  },
  countersigned: {
    title: 'Recorded act signed',
    text: ({ actor, entries }) =>
      `${actor} has signed an act that was already recorded: ${entries}.`,
  },
  unapplied: {
    title: 'Signed act not applied',
    text: ({ actor, entries }) =>
      `${actor} has signed an act that came too late, crossed one of ours or is against the rules here: ${entries}. It is kept in the history, and changes no date.`,
  },
  'receipt-missing': {
    title: 'No receipt in three days',
    text: ({ actor, entries }) =>
      `${actor} has not acknowledged: ${entries}. It is being sent again. A missing receipt holds nothing.`,
  },
} satisfies Partial<Notices['events']>;
