import type { Period } from '../../../domain/procedure/terms';
import type { Phrase } from '../../../platform/wording/phrase';

export const WARNING_TITLES: Record<Period, Phrase> = {
  response: {
    en: 'Response due by {lastDay}',
    fr: 'Réponse attendue au plus tard le {lastDay}',
    es: 'Respuesta pendiente hasta el {lastDay}',
  },
  reminder: {
    en: 'Silence becomes agreement after {lastDay}',
    fr: 'Le silence vaudra accord après le {lastDay}',
    es: 'El silencio valdrá como acuerdo después del {lastDay}',
  },
};

export const LAST_WARNING: Phrase = {
  en: 'Last warning. {title}',
  fr: 'Dernière alerte. {title}',
  es: 'Última alerta. {title}',
};

export const WARNINGS: Record<Period, Phrase> = {
  response: {
    en: 'Your period for responding ends on {lastDay} at midnight. A reminder may then be sent, and silence could become agreement as early as {deemed}.',
    fr: 'Votre délai de réponse prend fin le {lastDay} à minuit. Une relance pourra ensuite être envoyée, et le silence pourrait valoir accord dès le {deemed}.',
    es: 'Su plazo de respuesta termina el {lastDay} a medianoche. Después podrá enviarse un recordatorio, y el silencio podría valer como acuerdo ya desde el {deemed}.',
  },
  reminder: {
    en: 'Unless you respond by {lastDay} at midnight, your silence becomes agreement on {deemed} and the station may go on air (Annex 3).',
    fr: 'Sans réponse de votre part le {lastDay} à minuit, votre silence vaudra accord le {deemed} et la station pourra être mise en service (annexe 3).',
    es: 'Si no responde antes de que termine el {lastDay}, su silencio valdrá como acuerdo el {deemed} y la estación podrá entrar en servicio (anexo 3).',
  },
};

/** For a correction that takes an agreement away. */
export const AGREEMENT_LOST = {
  title: {
    en: 'URGENT: the agreement no longer stands',
    fr: 'URGENT : l’accord ne tient plus',
    es: 'URGENTE: el acuerdo queda sin efecto',
  },
  titleInService: {
    en: 'URGENT: station in service without agreement',
    fr: 'URGENT : station en service sans accord',
    es: 'URGENTE: estación en servicio sin acuerdo',
  },
  alert: {
    en: 'The agreement for this station no longer stands. It must not go on air under this request as things stand.',
    fr: 'L’accord pour cette station ne tient plus. En l’état, elle ne doit pas être mise en service au titre de cette demande.',
    es: 'El acuerdo para esta estación queda sin efecto. Por ahora, no debe entrar en servicio en virtud de esta solicitud.',
  },
  alertInService: {
    en: 'This station was recorded as in service since {since}, but its agreement no longer stands. Nothing in this request now allows it to transmit: the operator and its Administration must confer at once.',
    fr: 'Cette station est enregistrée en service depuis le {since}, mais son accord ne tient plus. Rien dans cette demande ne l’autorise désormais à émettre : l’opérateur et son Administration doivent se concerter sans délai.',
    es: 'Esta estación figura en servicio desde el {since}, pero su acuerdo queda sin efecto. Nada en esta solicitud la autoriza ya a emitir: el operador y su Administración deben ponerse en contacto de inmediato.',
  },
} satisfies Record<string, Phrase>;

/** For a correction after which the station is still cleared, but on other terms. */
export const AGREEMENT_CHANGED = {
  title: {
    en: 'Correction: the agreement has changed',
    fr: 'Correction : l’accord a changé',
    es: 'Corrección: el acuerdo ha cambiado',
  },
  alert: {
    en: 'The agreement for this station is not the one that you were told of. Check its date and any conditions before it transmits.',
    fr: 'L’accord pour cette station n’est plus celui qui vous a été annoncé. Vérifiez sa date et ses éventuelles conditions avant toute émission.',
    es: 'El acuerdo para esta estación ya no es el que se le comunicó. Compruebe su fecha y sus posibles condiciones antes de emitir.',
  },
  alertInService: {
    en: 'This station was recorded as in service since {since}, but its agreement is not the one that you were told of. Check its date and any conditions at once.',
    fr: 'Cette station est enregistrée en service depuis le {since}, mais son accord n’est plus celui qui vous a été annoncé. Vérifiez sans délai sa date et ses éventuelles conditions.',
    es: 'Esta estación figura en servicio desde el {since}, pero su acuerdo ya no es el que se le comunicó. Compruebe de inmediato su fecha y sus posibles condiciones.',
  },
} satisfies Record<string, Phrase>;

export const CERTIFICATE_SUPERSEDED: Phrase = {
  en: 'Any certificate issued earlier for this request is superseded.',
  fr: 'Tout certificat délivré auparavant pour cette demande est caduc.',
  es: 'Cualquier certificado emitido antes para esta solicitud queda sin validez.',
};

export const HELD = {
  title: {
    en: 'Held: the station must stay off air',
    fr: 'En suspens : la station ne doit pas émettre',
    es: 'En suspenso: la estación no debe emitir',
  },
  titleComing: {
    en: 'Silence will not clear this station',
    fr: 'Le silence n’autorisera pas cette station',
    es: 'El silencio no autorizará esta estación',
  },
  text: {
    en: 'The reminder period ended on {day} with no response.',
    fr: 'Le délai de relance a pris fin le {day} sans réponse.',
    es: 'El plazo del recordatorio terminó el {day} sin respuesta.',
  },
  alert: {
    en: 'Silence does not clear this station as things stand.',
    fr: 'En l’état, le silence n’autorise pas cette station.',
    es: 'Tal como están las cosas, el silencio no autoriza esta estación.',
  },
} satisfies Record<string, Phrase>;
