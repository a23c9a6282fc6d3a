import type { Notices, PeerWords } from '../catalogue';

export const peer: PeerWords = {
  signedByIt: 'Cet acte est signé par cette Administration.',
  standing: ({ actor, status, lastDay }) =>
    `${actor} la tient ainsi dans son propre registre\u00a0: ${status}${lastDay && `, dernier jour le ${lastDay}`}.`,
  differ: 'Les deux registres divergent',
  differences: {
    station: 'Les deux registres portent des caractéristiques différentes sous cette référence.',
    outcome: 'Les deux registres ne portent pas le même état, ou pas les mêmes conditions.',
    'last-day': 'Les deux registres ne portent pas le même dernier jour.',
    late: 'La demande ou la relance n’est arrivée qu’après la fin de son délai.',
    service: 'Les deux registres ne portent pas les mêmes dates de service.',
    unapplied: 'Un acte signé n’a pas pu être enregistré par la partie qui l’a reçu.',
    attachment: 'Une pièce jointe n’est pas arrivée, ou n’est pas le fichier qui a été signé.',
    terms: 'Les deux registres appliquent à cette demande des délais différents.',
    replaces: 'La demande que celle-ci remplace ne lui est liée que dans un seul registre.',
    'no-receipt': 'Une lettre signée est restée trois jours sans accusé de réception.',
  },
  overruled:
    'La requérante a confirmé le résultat inscrit dans son registre, contre ce que l’autre Administration a signé. Le désaccord demeure.',
  conditions: ({ text }) => `Ses conditions sont les suivantes\u00a0: «\u00a0${text}\u00a0».`,
  settled: {
    title: 'Les deux registres concordent de nouveau',
    text: 'Le point contesté est réglé.',
  },
  statement: {
    title: 'Accusé de réception signé',
    text: 'Le fichier joint indique à votre installation ce que la nôtre a reçu et envoyé, et l’état de chaque demande dans notre registre. Il n’appelle aucune réponse d’un agent.',
  },
};

export const peerEvents = {
  receipt: {
    title: 'Accusé de réception signé',
    text: ({ actor }) => `${actor} a signé l’état de cette demande dans son propre registre.`,
  },
  countersigned: {
    title: 'Acte enregistré signé',
    text: ({ actor, entries }) => `${actor} a signé un acte déjà enregistré\u00a0: ${entries}.`,
  },
  unapplied: {
    title: 'Acte signé non appliqué',
    text: ({ actor, entries }) =>
      `${actor} a signé un acte qui est arrivé trop tard, a croisé l’un des nôtres ou n’est pas recevable ici\u00a0: ${entries}. Il est conservé dans l’historique et ne modifie aucune date.`,
  },
  'receipt-missing': {
    title: 'Aucun accusé de réception en trois jours',
    text: ({ actor, entries }) =>
      `${actor} n’a pas accusé réception de\u00a0: ${entries}. Un nouvel envoi est en cours. L’absence d’accusé ne met rien en suspens.`,
  },
} satisfies Partial<Notices['events']>;
