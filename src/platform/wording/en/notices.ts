import type { Notices } from '../catalogue';
import { names } from './names';

export const notices: Notices = {
  events: {
    lodged: {
      title: 'Request lodged',
      text: ({ actor, on }) => `${actor} lodged this request for coordination on ${on}.`,
    },
    agreed: { title: names.statuses.agreed, text: ({ actor, on }) => `${actor} agreed on ${on}.` },
    'agreed-with-conditions': {
      title: names.statuses['agreed-with-conditions'],
      text: ({ actor, on }) => `${actor} agreed on ${on}, under conditions.`,
    },
    refused: {
      title: names.statuses.refused,
      text: ({ actor, on }) => `${actor} refused on ${on}.`,
    },
    'question-asked': {
      title: 'Question asked',
      text: ({ actor, on }) => `${actor} asked for more information on ${on}.`,
    },
    'question-answered': {
      title: 'Question answered',
      text: ({ actor, on }) => `${actor} answered a question on ${on}.`,
    },
    'reminder-offered': {
      title: 'You may send the reminder',
      text: ({ day }) => `The response period ended on ${day} with no response.`,
    },
    'reminder-sent': {
      title: 'Reminder issued',
      text: ({ actor, on, day }) =>
        `${actor} issued the reminder on ${on}. Its period runs to the end of ${day}.`,
    },
    'extension-proposed': {
      title: 'Extension proposed',
      text: ({ actor, on, day }) => `${actor} proposed on ${on} to extend the period to ${day}.`,
    },
    'extension-accepted': {
      title: 'Extension accepted',
      text: ({ actor, on, day }) => `${actor} consented on ${on} to extend the period to ${day}.`,
    },
    'extension-declined': {
      title: 'Extension declined',
      text: ({ actor, on }) => `${actor} declined the extension on ${on}. No date moves.`,
    },
    'extension-retracted': {
      title: 'Proposal to extend retracted',
      text: ({ actor, on }) => `${actor} retracted its proposal to extend on ${on}. No date moves.`,
    },
    'deemed-positive': {
      title: 'Deemed positive',
      text: ({ day, on }) =>
        `The reminder period ended on ${day}. Under Annex 3, silence counts as agreement from ${on}.`,
    },
    withdrawn: {
      title: 'Request withdrawn',
      text: ({ actor, on }) => `${actor} withdrew the request on ${on}.`,
    },
    'service-entered': {
      title: 'Entry into service',
      text: ({ actor, day }) => `${actor} recorded that the station entered service on ${day}.`,
    },
    'service-ended': {
      title: 'End of service',
      text: ({ actor, day }) =>
        `${actor} recorded the end of service on ${day}. The station may no longer be on air under this request, and its certificate is superseded.`,
    },
    commented: { title: 'Comment', text: ({ actor, on }) => `${actor} added a comment on ${on}.` },
    'set-aside': {
      title: 'Correction: entries set aside',
      text: ({ on, entries }) =>
        `Because of an entry made on ${on}, the following no longer stands: ${entries}.`,
    },
    'struck-out': {
      title: 'Correction: entry struck out',
      text: ({ actor, entries }) => `${actor} struck out an entry made by mistake: ${entries}.`,
    },
    dispatched: {
      title: 'Letter dispatched',
      text: ({ on, means, entries }) => `Dispatched on ${on}, ${means}: ${entries}.`,
    },
    'dispatch-undone': {
      title: 'Letter not delivered',
      text: ({ entries }) => `This letter did not arrive, and has to be dispatched: ${entries}.`,
    },
    confirmed: {
      title: 'Deemed agreement confirmed',
      text: ({ actor, on }) => `${actor} confirmed on ${on} that it treats silence as agreement.`,
    },
    'rectification-proposed': {
      title: 'Rectification proposed',
      text: ({ actor, on, outcome }) =>
        `${actor} proposed on ${on} to rectify the outcome to: ${outcome}. Nothing changes without the other side’s consent.`,
    },
    'rectification-accepted': {
      title: 'Outcome rectified',
      text: ({ actor, on, outcome }) =>
        `${actor} consented on ${on} to rectify the outcome to: ${outcome}.`,
    },
    'rectification-declined': {
      title: 'Rectification declined',
      text: ({ actor, on }) => `${actor} declined the rectification on ${on}. The outcome stands.`,
    },
    'rectification-retracted': {
      title: 'Proposal to rectify retracted',
      text: ({ actor, on }) =>
        `${actor} retracted its proposal to rectify on ${on}. The outcome stands.`,
    },
  },
  recordedFor: ({ recorder }) => `This was recorded on its behalf by ${recorder}.`,
  warnings: {
    response: {
      title: ({ lastDay }) => `Response due by ${lastDay}`,
      alert: ({ lastDay, deemed }) =>
        `Your period for responding ends on ${lastDay} at midnight. A reminder may then be sent, and silence could become agreement as early as ${deemed}.`,
    },
    reminder: {
      title: ({ lastDay }) => `Silence becomes agreement after ${lastDay}`,
      alert: ({ lastDay, deemed }) =>
        `Unless you respond by ${lastDay} at midnight, your silence becomes agreement on ${deemed} and the station may go on air (Annex 3).`,
    },
  },
  lastWarning: ({ title }) => `Last warning. ${title}`,
  agreementLost: {
    title: 'URGENT: the agreement no longer stands',
    titleInService: 'URGENT: station in service without agreement',
    alert:
      'The agreement for this station no longer stands. It must not go on air under this request as things stand.',
    alertInService: ({ since }) =>
      `This station was recorded as in service since ${since}, but its agreement no longer stands. Nothing in this request now allows it to transmit: the operator and its Administration must confer at once.`,
  },
  agreementChanged: {
    title: 'Correction: the agreement has changed',
    alert:
      'The agreement for this station is not the one that you were told of. Check its date and any conditions before it transmits.',
    alertInService: ({ since }) =>
      `This station was recorded as in service since ${since}, but its agreement is not the one that you were told of. Check its date and any conditions at once.`,
  },
  certificateSuperseded: 'Any certificate issued earlier for this request is superseded.',
  held: {
    title: 'Held: the station must stay off air',
    titleComing: 'Silence will not clear this station',
    text: ({ day }) => `The reminder period ended on ${day} with no response.`,
    alert: 'Silence does not clear this station as things stand.',
  },
  agreementActs: {
    'revision-proposed': {
      title: 'Revision of the agreement proposed',
      text: ({ actor, from, terms }) =>
        `${actor} proposes new terms from ${from} (section 7). They apply only if the other Administration consents. ${terms}`,
    },
    'revision-accepted': {
      title: 'Revision of the agreement accepted',
      text: ({ actor, from, terms }) =>
        `${actor} consented to the new terms. They apply to requests lodged from ${from}; earlier ones keep theirs. ${terms}`,
    },
    'revision-declined': {
      title: 'Revision of the agreement declined',
      text: ({ actor, from }) =>
        `${actor} declined the terms proposed from ${from}. Nothing changes.`,
    },
    'revision-retracted': {
      title: 'Proposed revision retracted',
      text: ({ actor, from }) =>
        `${actor} retracted the terms that it proposed from ${from}. Nothing changes.`,
    },
    'notice-given': {
      title: 'Notice of withdrawal from the agreement',
      text: ({ actor, ends }) =>
        `${actor} gave six months’ notice (section 8). From ${ends} nothing new can be lodged; open requests run to their end.`,
    },
    'notice-retracted': {
      title: 'Notice of withdrawal retracted',
      text: ({ actor, ends }) => `${actor} retracted its notice of withdrawal for ${ends}.`,
    },
    'arrangement-registered': {
      title: 'Arrangement between operators registered',
      text: ({ actor, title }) =>
        `${actor} registered the arrangement “${title}” (section 6). It needs the approval of both Administrations.`,
    },
    'arrangement-approved': {
      title: 'Arrangement between operators approved',
      text: ({ actor, title }) => `${actor} approved the arrangement “${title}”.`,
    },
    'arrangement-revoked': {
      title: 'Arrangement between operators revoked',
      text: ({ actor, title }) => `${actor} revoked the arrangement “${title}”.`,
    },
  },
  terms: {
    rollOver: ({ response, reminder }) =>
      `Response period: ${response} days. Reminder period: ${reminder} days. A last day that is not a working day rolls over.`,
    fixed: ({ response, reminder }) =>
      `Response period: ${response} days. Reminder period: ${reminder} days. No last day rolls over.`,
  },
  draftActs: {
    'drafts-submitted': {
      title: 'Drafts to review',
      text: ({ operator, stations }) => `${operator} submitted for lodging: ${stations}.`,
    },
    'drafts-corrected': {
      title: 'Corrected drafts to review',
      text: ({ operator, stations }) => `${operator} corrected and submitted again: ${stations}.`,
    },
    'drafts-withdrawn': {
      title: 'Drafts withdrawn',
      text: ({ operator, stations }) => `${operator} withdrew: ${stations}.`,
    },
    'drafts-returned': {
      title: 'Drafts returned',
      text: ({ actor, stations }) => `${actor} returned without lodging: ${stations}.`,
    },
  },
  reportActs: {
    'reports-submitted': {
      title: 'Reports to confirm',
      text: ({ operator, stations }) => `${operator} reported on air or off air: ${stations}.`,
    },
    'reports-accepted': {
      title: 'Reports accepted automatically',
      text: ({ operator, stations }) =>
        `${operator} reported on air or off air, and it was recorded in your Administration’s name: ${stations}.`,
    },
    'reports-withdrawn': {
      title: 'Reports withdrawn',
      text: ({ operator, stations }) => `${operator} withdrew its reports for: ${stations}.`,
    },
    'reports-returned': {
      title: 'Reports returned',
      text: ({ actor, stations }) =>
        `${actor} returned your reports without recording them: ${stations}.`,
    },
  },
  andMore: ({ some, more }) => `${some} and ${more} more`,
  many: {
    requests: ({ count }) => `${count} requests`,
    atSites: ({ count, sites }) =>
      `${count} requests at ${sites} ${sites === 1 ? 'site' : 'sites'}`,
    ofBatch: ({ requests, batch }) => `${requests} of the batch “${batch}”`,
    outdated: 'no longer applies',
  },
  titles: {
    'password-reset': 'Choose a new password',
    checkpoint: 'Signed checkpoint',
    test: 'Test call',
  },
  accounts: {
    commandLineChange: {
      title: 'Change made from the server’s command line',
      alert:
        'Whoever runs the server made this change, not one of your admins. If you did not ask for it, check your accounts and the latest acts made in your name.',
    },
    changes: {
      'user-added': ({ subject }) => `The account ${subject} was added.`,
      'operator-added': ({ subject }) => `The operator ${subject} was added.`,
      'token-created': ({ subject }) => `An API token was issued for ${subject}.`,
      'link-issued': ({ subject }) => `A link for choosing a password was issued for ${subject}.`,
      'second-factor-removed': ({ subject }) => `The second factor of ${subject} was removed.`,
      'provider-unlinked': ({ subject }) =>
        `The account ${subject} was unlinked from single sign-on.`,
      'settings-changed': ({ subject }) => `The settings of ${subject} were changed.`,
    },
    otherChange: ({ subject }) => `The account ${subject} was changed.`,
    details: {
      name: ({ value }) => `Name: ${value}`,
      operator: ({ value }) => `Operator: ${value}`,
      email: ({ value }) => `Address: ${value}`,
      previousEmail: ({ value }) => `Former address: ${value}`,
      'role=admin': () => 'Role: admin',
      'role=officer': () => 'Role: officer',
      'role=operator': () => 'Role: operator',
      'purpose=invitation': () => 'Invitation',
      'purpose=reset': () => 'Password reset',
      'active=true': () => 'Reactivated',
      'active=false': () => 'Deactivated',
      'requireSingleSignOn=false': () => 'Single sign-on is no longer required',
      'byCorrespondence=true': () =>
        'Takes part by correspondence: the other Administration records its acts',
      'byCorrespondence=false': () => 'No longer takes part by correspondence',
    },
    credentials: {
      'provider-linked': {
        title: 'Your account was linked to single sign-on',
        text: 'Your account can now be opened through your Administration’s single sign-on. If that was not you, tell an admin of your Administration at once.',
      },
      'password-set': {
        title: 'Your password was set',
        text: 'A new password was set for your account. If that was not you, tell an admin of your Administration at once.',
      },
      'second-factor-removed': {
        title: 'Your second factor was removed',
        text: 'The second factor of your account was removed. If you did not ask for this, tell an admin of your Administration at once.',
      },
    },
  },
};
