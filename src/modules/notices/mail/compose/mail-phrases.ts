import { SANDBOX } from '../../../../platform/wording/agreement-words';
import type { Phrase } from '../../../../platform/wording/phrase';

export const FRAME = {
  strapline: {
    en: 'France-Spain frequency coordination',
    fr: 'Coordination des fréquences France-Espagne',
    es: 'Coordinación de frecuencias Francia-España',
  },
  sandbox: { ...SANDBOX, en: 'Sandbox: this mail is for training and has no legal effect.' },
  toUser: {
    en: 'You receive this because you have a Bidasoa account.',
    fr: 'Vous recevez ce message parce que vous avez un compte Bidasoa.',
    es: 'Recibe este mensaje porque tiene una cuenta de Bidasoa.',
  },
  toMailbox: {
    en: 'Sent to your Administration’s official mailbox. A reply to this mail is not recorded.',
    fr: 'Envoyé à la boîte officielle de votre Administration. Une réponse à ce message n’est pas enregistrée.',
    es: 'Enviado al buzón oficial de su Administración. Una respuesta a este mensaje no queda registrada.',
  },
  toAbsent: {
    en: 'Your Administration takes part by correspondence: write to {neighbour}.',
    fr: 'Votre Administration participe par correspondance : écrivez à {neighbour}.',
    es: 'Su Administración participa por correspondencia: escriba a {neighbour}.',
  },
  settings: { en: 'Mail settings', fr: 'Réglages des messages', es: 'Ajustes de los mensajes' },
} satisfies Record<string, Phrase>;

export const WORDS = {
  subject: { en: '{about}: {title}', fr: '{about} : {title}', es: '{about}: {title}' },
  digest: { en: 'Daily digest', fr: 'Récapitulatif quotidien', es: 'Resumen diario' },
  several: { en: '{count} notices', fr: '{count} avis', es: '{count} avisos' },
  forEach: {
    en: 'For each of the {count} requests below:',
    fr: 'Pour chacune des {count} demandes ci-dessous :',
    es: 'Para cada una de las {count} solicitudes siguientes:',
  },
  notShown: {
    en: 'Further entries not listed here: {count}.',
    fr: 'Autres éléments non listés ici : {count}.',
    es: 'Otros elementos no incluidos aquí: {count}.',
  },
  notEnclosed: {
    en: 'Too large for a mail, to be asked of the sender: {files}.',
    fr: 'Trop volumineux pour un courriel, à demander à l’expéditeur : {files}.',
    es: 'Demasiado grande para un correo, pídase al remitente: {files}.',
  },
  standing: { en: 'As of {today}', fr: 'Situation au {today}', es: 'Situación a {today}' },
  openRequest: { en: 'Open the request', fr: 'Ouvrir la demande', es: 'Abrir la solicitud' },
  open: { en: 'Open in Bidasoa', fr: 'Ouvrir dans Bidasoa', es: 'Abrir en Bidasoa' },
} satisfies Record<string, Phrase>;

export const LABELS = {
  reference: { en: 'Reference:', fr: 'Référence :', es: 'Referencia:' },
  theirReference: {
    en: 'Requester’s own reference:',
    fr: 'Référence de la requérante :',
    es: 'Referencia de la solicitante:',
  },
  station: { en: 'Station:', fr: 'Station :', es: 'Estación:' },
  operator: { en: 'Operator:', fr: 'Opérateur :', es: 'Operador:' },
  lodged: { en: 'Lodged on:', fr: 'Déposée le :', es: 'Presentada el:' },
  response: {
    en: 'Last day of the response period:',
    fr: 'Dernier jour du délai de réponse :',
    es: 'Último día del plazo de respuesta:',
  },
  reminder: {
    en: 'Last day of the reminder period:',
    fr: 'Dernier jour du délai de relance :',
    es: 'Último día del plazo del recordatorio:',
  },
  day: { en: 'Day:', fr: 'Jour :', es: 'Día:' },
  requests: { en: 'Requests covered:', fr: 'Demandes couvertes :', es: 'Solicitudes cubiertas:' },
  digest: { en: 'Digest:', fr: 'Empreinte :', es: 'Huella:' },
  key: { en: 'Signing key:', fr: 'Clé de signature :', es: 'Clave de firma:' },
} satisfies Record<string, Phrase>;

export const CHECKPOINT = {
  title: {
    en: '{title} {number} of {day}',
    fr: '{title} n° {number} du {day}',
    es: '{title} n.º {number} del {day}',
  },
  why: {
    en: 'Keep this mail. Its file is the server’s signed statement of every request’s history so far. With it you can show later that a history was rewritten, even by the host. Check it with:',
    fr: 'Conservez ce message. Son fichier est l’attestation, signée par le serveur, de l’historique de toutes les demandes à ce jour. Il permettra de montrer qu’un historique a été réécrit, même par l’hébergeur. Vérifiez-le avec :',
    es: 'Conserve este mensaje. Su archivo es la declaración, firmada por el servidor, del historial de todas las solicitudes hasta hoy. Permitirá demostrar que un historial fue reescrito, incluso por quien aloja el servidor. Compruébelo con:',
  },
} satisfies Record<string, Phrase>;

export const PASSWORD_RESET = {
  why: {
    en: 'Someone asked to reset the password of {address}. This link works once, for one hour.',
    fr: 'Quelqu’un a demandé à réinitialiser le mot de passe de {address}. Ce lien ne sert qu’une fois, pendant une heure.',
    es: 'Alguien pidió restablecer la contraseña de {address}. Este enlace sirve una sola vez, durante una hora.',
  },
  otherwise: {
    en: 'If that was not you, do nothing: your password stays as it is.',
    fr: 'Si ce n’était pas vous, ne faites rien : votre mot de passe reste inchangé.',
    es: 'Si no fue usted, no haga nada: su contraseña no cambia.',
  },
} satisfies Record<string, Phrase>;
