import type { Country } from '../domain/procedure/parties';

/** What each side's officer writes in the demo. */
export const TEXTS = {
  FR: {
    question: 'Pouvez-vous confirmer la hauteur de l’antenne et son diagramme vertical ?',
    answer: 'Les valeurs sont confirmées par l’opérateur.',
    extension: 'Une campagne de mesures sur site est nécessaire.',
    conditions: 'P.a.r. limitée à 20 dBW et angle de site d’au moins 6° vers le bas.',
    refusal: 'Le champ prévu brouillerait une station déjà coordonnée.',
    withdrawal: 'L’opérateur a renoncé à ce site.',
    comment: 'Dossier évoqué lors de la réunion bilatérale.',
    mail: 'Nos mesures ne sont pas terminées. Merci de ne pas mettre cette station en service pour l’instant.',
  },
  ES: {
    question: '¿Pueden confirmar la altura de la antena y su diagrama vertical?',
    answer: 'El operador confirma los valores.',
    extension: 'Hace falta una campaña de medidas sobre el terreno.',
    conditions: 'P.r.a. limitada a 20 dBW e inclinación de al menos 6° hacia abajo.',
    refusal: 'El campo previsto interferiría a una estación ya coordinada.',
    withdrawal: 'El operador ha renunciado a este emplazamiento.',
    comment: 'Expediente tratado en la reunión bilateral.',
    mail: 'Nuestras medidas no han terminado. Les rogamos que no pongan todavía esta estación en servicio.',
  },
} satisfies Record<Country, Record<string, string>>;

export type Texts = (typeof TEXTS)[Country];
