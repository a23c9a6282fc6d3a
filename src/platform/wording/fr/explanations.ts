import type { Explanations } from '../catalogue';

export const explanations: Explanations = {
  period: (period, startsOn, days, lastDay) =>
    `${period === 'response' ? 'La demande a été déposée' : 'La relance a été émise'} le ${startsOn}. Ce jour ne compte pas : les ${days} jours calendaires du délai de ${period === 'response' ? 'réponse' : 'relance'} courent jusqu’au ${lastDay} inclus, heure de Paris et de Madrid.`,
  periodFromDispatch: (period, startsOn, days, lastDay) =>
    `${period === 'response' ? 'La demande' : 'La relance'} a été expédiée le ${startsOn}. Ce jour ne compte pas\u00a0: les ${days} jours calendaires du délai de ${period === 'response' ? 'réponse' : 'relance'} courent jusqu’au ${lastDay} inclus, heure de Paris et de Madrid.`,
  exact: 'Cette date est ferme et n’est pas reportée.',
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
    `${affected} a refusé la demande le ${on}. La station ne peut pas être mise en service au titre de cette demande.`,
  deemedPositive: (on) =>
    `Aucune réponse n’ayant été reçue dans le délai de relance, la demande est réputée positive depuis le ${on}.`,
  withdrawn: (requester, on) => `${requester} a retiré la demande le ${on}.`,
  struckOut: (on) => `Cette demande, saisie par erreur, a été rayée le ${on}.`,
  mayGoOnAir: (requester) =>
    `La station peut être mise en service en conséquence ; ${requester} en enregistre alors la date.`,
  inService: (from) => `La station a été mise en service le ${from}.`,
  serviceEnded: (on) => `La station a été mise hors service le ${on} et ne doit plus émettre.`,
  givenUp: (on) => `Il a été renoncé à cet accord le ${on}\u00a0: la station ne doit pas émettre.`,
  superseded: (reference) => `La demande ${reference} l’a depuis remplacée.`,
  rectified:
    'Ce résultat provient d’une rectification à laquelle les deux Administrations ont consenti.',
  rectificationPending: (other) =>
    `${other} est invitée à consentir à une rectification de ce résultat\u00a0; d’ici là, rien ne change.`,
  held: 'Elle est en suspens, et la station ne doit pas émettre.',
  willBeHeld: 'En l’état, le silence ne donnerait pas le feu vert à la station.',
  holds: {
    'not-dispatched':
      'La demande ou la relance n’a pas été expédiée à l’autre Administration. La requérante doit envoyer la lettre et enregistrer son expédition.',
    'after-correction':
      'Le silence ne compte que parce qu’une inscription a été rayée ou corrigée. La requérante doit confirmer que c’est à bon droit.',
    disputed:
      'L’autre Administration a signé un acte ou un accusé de réception qui contredit ce résultat, ou elle a écrit après l’échéance, avant qu’une expédition manquante soit enregistrée. La requérante doit enregistrer cet acte ou confirmer le résultat, ou les deux doivent le rectifier.',
    'reply-waiting':
      'Un message de l’autre Administration attend d’être traité, ou la boîte aux lettres n’a pas été relevée depuis l’échéance. La requérante doit enregistrer ou écarter ce qui est arrivé à temps.',
    'agreement-ended':
      'La demande a été déposée après la fin de l’Accord\u00a0: le silence ne vaut donc pas accord.',
  },
};
