import type { Files } from '../catalogue';

export const files: Files = {
  register: {
    sheet: 'Requests',
    assignments: 'Assignments',
    columns: {
      reference: 'Reference',
      operator: 'Operator',
      status: 'Status',
      requester: 'Requester',
      lodgedOn: 'Lodged on',
      lastDay: 'Last day',
      decidedOn: 'Closed on',
      outcomeText: 'Conditions or reason',
      inServiceFrom: 'On air since',
      inServiceUntil: 'End of service',
      replaces: 'Replaces',
      neighbourReference: 'Neighbour’s reference',
      clearance: 'Clearance',
      asOn: 'As it stood on',
      clearanceThen: 'Clearance on that day',
      clearanceToday: 'Clearance today',
      holds: 'Holds',
      supersededBy: 'Superseded by',
    },
  },
  template: {
    filename: 'stations-template',
    stations: 'Stations',
    help: 'Help',
    column: 'Column',
    required: 'Required',
    yes: 'yes',
    no: 'no',
    what: 'What to enter',
    example: 'Example',
    operatorHelp: 'The operator’s name, as it is registered with your Administration.',
  },
  calendar: {
    name: 'Bidasoa deadlines',
    affected: {
      response: ({ request }) => `Last day to respond: ${request}`,
      reminder: ({ request }) => `Last day before silence becomes agreement: ${request}`,
    },
    requester: {
      response: ({ request }) => `Response period ends: ${request}`,
      reminder: ({ request }) => `Reminder period ends: ${request}`,
    },
  },
  archiveReadMe: ({ reference }) =>
    `The whole file of request ${reference}. To check it, with no server:`,
};
