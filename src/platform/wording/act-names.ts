import type { Event, EventType, Means } from '../../domain/procedure/events';
import { type Language, writeDay } from '../../domain/procedure/language';
import { STATUS_WORDS } from './vocabulary';

type Words = Record<Language, string>;

const ACT_NAMES: Record<EventType, Words> = {
  lodged: { en: 'lodging', fr: 'dépôt', es: 'presentación' },
  responded: { en: 'response', fr: 'réponse', es: 'respuesta' },
  'question-asked': { en: 'question', fr: 'question', es: 'pregunta' },
  'question-answered': {
    en: 'answer to a question',
    fr: 'réponse à une question',
    es: 'respuesta a una pregunta',
  },
  'reminder-offered': {
    en: 'end of the response period',
    fr: 'fin du délai de réponse',
    es: 'fin del plazo de respuesta',
  },
  'reminder-sent': { en: 'reminder', fr: 'relance', es: 'recordatorio' },
  'extension-proposed': {
    en: 'proposal to extend',
    fr: 'proposition de prolongation',
    es: 'propuesta de prórroga',
  },
  'extension-accepted': {
    en: 'consent to extend',
    fr: 'consentement à une prolongation',
    es: 'consentimiento a una prórroga',
  },
  'extension-declined': {
    en: 'refusal to extend',
    fr: 'refus de prolongation',
    es: 'rechazo de una prórroga',
  },
  'extension-retracted': {
    en: 'retraction of a proposal to extend',
    fr: 'retrait d’une proposition de prolongation',
    es: 'retirada de una propuesta de prórroga',
  },
  'deemed-positive': { en: 'deemed agreement', fr: 'accord tacite', es: 'acuerdo tácito' },
  withdrawn: { en: 'withdrawal', fr: 'retrait de la demande', es: 'retirada de la solicitud' },
  'service-entered': { en: 'entry into service', fr: 'mise en service', es: 'puesta en servicio' },
  commented: { en: 'comment', fr: 'commentaire', es: 'comentario' },
  'set-aside': { en: 'setting aside', fr: 'mise à l’écart', es: 'anulación' },
  'struck-out': { en: 'correction', fr: 'correction', es: 'corrección' },
  dispatched: { en: 'dispatch', fr: 'expédition', es: 'expedición' },
  'dispatch-undone': { en: 'failed delivery', fr: 'échec de remise', es: 'entrega fallida' },
  confirmed: { en: 'confirmation', fr: 'confirmation', es: 'confirmación' },
  'rectification-proposed': {
    en: 'proposal to rectify',
    fr: 'proposition de rectification',
    es: 'propuesta de rectificación',
  },
  'rectification-accepted': {
    en: 'consent to rectify',
    fr: 'consentement à une rectification',
    es: 'consentimiento a una rectificación',
  },
  'rectification-declined': {
    en: 'refusal to rectify',
    fr: 'refus de rectification',
    es: 'rechazo de una rectificación',
  },
  'rectification-retracted': {
    en: 'retraction of a proposal to rectify',
    fr: 'retrait d’une proposition de rectification',
    es: 'retirada de una propuesta de rectificación',
  },
};

const OF_DAY: Words = { en: 'of', fr: 'du', es: 'del' };
const UNTIL: Words = { en: 'until', fr: 'jusqu’au', es: 'hasta el' };

export const MEANS_WORDS: Record<Means, Words> = {
  register: { en: 'through the register', fr: 'par le registre', es: 'a través del registro' },
  mail: { en: 'by e-mail', fr: 'par courriel', es: 'por correo electrónico' },
  post: { en: 'by post', fr: 'par la poste', es: 'por correo postal' },
  courier: { en: 'by courier', fr: 'par coursier', es: 'por mensajería' },
  hand: { en: 'by hand', fr: 'en main propre', es: 'en mano' },
  'own-mail': {
    en: 'from an officer’s own mailbox',
    fr: 'depuis la messagerie d’un agent',
    es: 'desde el correo de un agente',
  },
  declared: {
    en: 'as its sender declares',
    fr: 'selon la déclaration de l’expéditeur',
    es: 'según declara el remitente',
  },
};

/** `response of 20 January 2027 (refused)`: an event as another one names it, with no user's text. */
export function nameAct({ type, data, effectiveOn }: Event, language: Language): string {
  const name = `${ACT_NAMES[type][language]} ${OF_DAY[language]} ${writeDay(effectiveOn, language)}`;
  if ('outcome' in data) return `${name} (${STATUS_WORDS[data.outcome][language].toLowerCase()})`;
  return 'until' in data ? `${name} (${UNTIL[language]} ${writeDay(data.until, language)})` : name;
}
