import type { Phrases } from './phrases';

export const fr: Phrases = {
  administration: { FR: 'l’Administration française', ES: 'l’Administration espagnole' },
  period: (period, startsOn, days, lastDay) =>
    `${period === 'response' ? 'La demande a été déposée' : 'La relance a été envoyée'} le ${startsOn}. Ce jour ne compte pas : les ${days} jours calendaires du délai de ${period === 'response' ? 'réponse' : 'relance'} courent jusqu’au ${lastDay} inclus, heure de Paris et de Madrid.`,
  rolledOver: (lastDay) => `Ce jour n’étant pas ouvré, le délai est reporté au ${lastDay}.`,
  extended: (until, proposer, consenter, on) =>
    `Il a été prolongé jusqu’au ${until} : ${proposer} l’a proposé et ${consenter} y a consenti le ${on}.`,
  awaitingResponse: (affected, lastDay, requester, reminderFrom) =>
    `${affected} doit répondre au plus tard le ${lastDay}. À défaut, ${requester} pourra envoyer une relance à partir du ${reminderFrom}.`,
  overdue: (affected, requester, deemedFrom) =>
    `${affected} n’a pas répondu dans le délai et peut encore le faire. ${requester} peut envoyer la relance : sans elle, le silence ne vaut jamais accord. Si elle part aujourd’hui, la demande pourra être réputée positive le ${deemedFrom}.`,
  reminded: (affected, lastDay, deemedFrom) =>
    `Sans réponse de ${affected} au plus tard le ${lastDay}, cette demande sera réputée positive le ${deemedFrom}.`,
  extensionPending: (other, until) =>
    `${other} est invitée à consentir à une prolongation jusqu’au ${until} ; d’ici là, aucune date ne change.`,
  questionsOpen: (requester, count) =>
    `${requester} doit répondre à ${count === 1 ? 'une question' : `${count} questions`}, ce qui ne change aucune date.`,
  agreed: (affected, on) => `${affected} a donné son accord le ${on}.`,
  agreedWithConditions: (affected, on) =>
    `${affected} a donné son accord sous conditions le ${on}.`,
  refused: (affected, on) =>
    `${affected} a refusé le ${on}. La station ne peut pas être mise en service au titre de cette demande.`,
  deemedPositive: (on) =>
    `Aucune réponse n’ayant été reçue dans le délai de relance, la demande est réputée positive depuis le ${on}.`,
  withdrawn: (requester, on) => `${requester} a retiré la demande le ${on}.`,
  struckOut: (on) => `Cette demande, saisie par erreur, a été rayée le ${on}.`,
  mayGoOnAir: (requester) =>
    `La station peut être mise en service en conséquence ; ${requester} en enregistre alors la date.`,
  inService: (from) => `La station a été mise en service le ${from}.`,
  superseded: (reference) => `La demande ${reference} l’a depuis remplacée.`,
};
