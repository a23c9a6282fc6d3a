import type { Mails } from '../catalogue';

export const mails: Mails = {
  frame: {
    strapline: 'Coordination des fréquences France-Espagne',
    sandbox: 'Bac à sable (sandbox)\u00a0: document d’exercice, sans valeur juridique.',
    toUser: 'Vous recevez ce message parce que vous avez un compte Bidasoa.',
    toMailbox: 'Envoyé à la boîte officielle de votre Administration.',
    noReply: 'Une réponse à ce message n’enregistre aucun acte.',
    toAbsent: ({ neighbour }) =>
      `Votre Administration participe par correspondance\u00a0: écrivez à ${neighbour}.`,
    settings: 'Paramètres des messages',
  },
  subject: ({ about, title }) => `${about}\u00a0: ${title}`,
  digest: 'Récapitulatif quotidien',
  several: ({ count }) => `${count} avis`,
  forEach: ({ count }) => `Pour chacune des ${count} demandes ci-dessous\u00a0:`,
  notShown: ({ count }) => `Autres éléments non listés ici\u00a0: ${count}.`,
  notEnclosed: ({ files }) =>
    `Trop volumineux pour un courriel, à demander à l’expéditeur\u00a0: ${files}.`,
  standing: ({ today }) => `Situation au ${today}`,
  openRequest: 'Ouvrir la demande',
  open: 'Ouvrir dans Bidasoa',
  labels: {
    reference: 'Référence\u00a0:',
    theirReference: 'Référence de la requérante\u00a0:',
    station: 'Station\u00a0:',
    operator: 'Opérateur\u00a0:',
    lodged: 'Déposée le\u00a0:',
    response: 'Dernier jour du délai de réponse\u00a0:',
    reminder: 'Dernier jour du délai de relance\u00a0:',
    day: 'Jour\u00a0:',
    requests: 'Demandes couvertes\u00a0:',
    digest: 'Empreinte\u00a0:',
    key: 'Clé de signature\u00a0:',
  },
  checkpoint: {
    title: ({ title, number, day }) => `${title} n° ${number} du ${day}`,
    why: 'Conservez ce message. Son fichier est l’attestation, signée par le serveur, de l’historique de toutes les demandes à ce jour. Il permettra de montrer qu’un historique a été réécrit, même par l’hébergeur. Vérifiez-le avec\u00a0:',
  },
  passwordReset: {
    why: ({ address }) =>
      `Quelqu’un a demandé à réinitialiser le mot de passe de ${address}. Ce lien ne sert qu’une fois, pendant une heure.`,
    otherwise: 'Si ce n’était pas vous, ne faites rien\u00a0: votre mot de passe reste inchangé.',
  },
};
