import type { EventType, Response } from '../../procedure/events';
import type { Phrase } from './phrase';

/** A title also heads a list of many requests, so it holds no name and no date. */
export const EVENT_TITLES: Record<Exclude<EventType, 'responded'> | Response, Phrase> = {
  lodged: { en: 'Request lodged', fr: 'Demande déposée', es: 'Solicitud presentada' },
  agreed: { en: 'Agreed', fr: 'Accord', es: 'Acuerdo' },
  'agreed-with-conditions': {
    en: 'Agreed with conditions',
    fr: 'Accord sous conditions',
    es: 'Acuerdo con condiciones',
  },
  refused: { en: 'Refused', fr: 'Refus', es: 'Denegación' },
  'question-asked': { en: 'Question asked', fr: 'Question posée', es: 'Pregunta formulada' },
  'question-answered': {
    en: 'Question answered',
    fr: 'Réponse à une question',
    es: 'Respuesta a una pregunta',
  },
  'reminder-offered': {
    en: 'You may send the reminder',
    fr: 'Vous pouvez envoyer la relance',
    es: 'Puede enviar el recordatorio',
  },
  'reminder-sent': { en: 'Reminder sent', fr: 'Relance envoyée', es: 'Recordatorio enviado' },
  'extension-proposed': {
    en: 'Extension proposed',
    fr: 'Prolongation proposée',
    es: 'Prórroga propuesta',
  },
  'extension-accepted': {
    en: 'Extension accepted',
    fr: 'Prolongation acceptée',
    es: 'Prórroga aceptada',
  },
  'extension-declined': {
    en: 'Extension declined',
    fr: 'Prolongation refusée',
    es: 'Prórroga rechazada',
  },
  'extension-retracted': {
    en: 'Proposal to extend retracted',
    fr: 'Proposition de prolongation retirée',
    es: 'Propuesta de prórroga retirada',
  },
  'deemed-positive': {
    en: 'Deemed positive',
    fr: 'Demande réputée positive',
    es: 'Solicitud considerada positiva',
  },
  withdrawn: { en: 'Request withdrawn', fr: 'Demande retirée', es: 'Solicitud retirada' },
  'service-entered': { en: 'Entry into service', fr: 'Mise en service', es: 'Puesta en servicio' },
  commented: { en: 'Comment', fr: 'Commentaire', es: 'Comentario' },
  'set-aside': {
    en: 'Correction: entries set aside',
    fr: 'Rectification : inscriptions écartées',
    es: 'Rectificación: anotaciones sin efecto',
  },
  'struck-out': {
    en: 'Correction: entry struck out',
    fr: 'Rectification : inscription rayée',
    es: 'Rectificación: anotación tachada',
  },
};

/** `{on}` is the day of effect, and `{day}` the day that the event names. */
export const EVENT_SENTENCES: typeof EVENT_TITLES = {
  lodged: {
    en: '{actor} lodged this request for coordination on {on}.',
    fr: '{actor} a déposé cette demande de coordination le {on}.',
    es: '{actor} presentó esta solicitud de coordinación el {on}.',
  },
  agreed: {
    en: '{actor} agreed on {on}.',
    fr: '{actor} a donné son accord le {on}.',
    es: '{actor} dio su acuerdo el {on}.',
  },
  'agreed-with-conditions': {
    en: '{actor} agreed on {on}, under conditions.',
    fr: '{actor} a donné son accord le {on}, sous conditions.',
    es: '{actor} dio su acuerdo el {on}, con condiciones.',
  },
  refused: {
    en: '{actor} refused on {on}.',
    fr: '{actor} a refusé le {on}.',
    es: '{actor} denegó la solicitud el {on}.',
  },
  'question-asked': {
    en: '{actor} asked for more information on {on}.',
    fr: '{actor} a demandé des informations complémentaires le {on}.',
    es: '{actor} pidió información complementaria el {on}.',
  },
  'question-answered': {
    en: '{actor} answered a question on {on}.',
    fr: '{actor} a répondu à une question le {on}.',
    es: '{actor} contestó a una pregunta el {on}.',
  },
  'reminder-offered': {
    en: 'The response period ended on {day} with no response.',
    fr: 'Le délai de réponse a pris fin le {day} sans réponse.',
    es: 'El plazo de respuesta terminó el {day} sin respuesta.',
  },
  'reminder-sent': {
    en: '{actor} sent the reminder on {on}. Its period runs to the end of {day}.',
    fr: '{actor} a envoyé la relance le {on}. Le délai de relance court jusqu’au {day} inclus.',
    es: '{actor} envió el recordatorio el {on}. Su plazo corre hasta el {day} inclusive.',
  },
  'extension-proposed': {
    en: '{actor} proposed on {on} to extend the period to {day}.',
    fr: '{actor} a proposé le {on} de prolonger le délai jusqu’au {day}.',
    es: '{actor} propuso el {on} prorrogar el plazo hasta el {day}.',
  },
  'extension-accepted': {
    en: '{actor} consented on {on} to extend the period to {day}.',
    fr: '{actor} a consenti le {on} à prolonger le délai jusqu’au {day}.',
    es: '{actor} consintió el {on} en prorrogar el plazo hasta el {day}.',
  },
  'extension-declined': {
    en: '{actor} declined the extension on {on}. No date moves.',
    fr: '{actor} a refusé la prolongation le {on}. Aucune date ne change.',
    es: '{actor} rechazó la prórroga el {on}. Ninguna fecha cambia.',
  },
  'extension-retracted': {
    en: '{actor} retracted its proposal to extend on {on}. No date moves.',
    fr: '{actor} a retiré sa proposition de prolongation le {on}. Aucune date ne change.',
    es: '{actor} retiró su propuesta de prórroga el {on}. Ninguna fecha cambia.',
  },
  'deemed-positive': {
    en: 'The reminder period ended on {day}. Under Annex 3, silence counts as agreement from {on}.',
    fr: 'Le délai de relance a pris fin le {day}. Selon l’annexe 3, le silence vaut accord à compter du {on}.',
    es: 'El plazo del recordatorio terminó el {day}. Según el anexo 3, el silencio vale como acuerdo desde el {on}.',
  },
  withdrawn: {
    en: '{actor} withdrew the request on {on}.',
    fr: '{actor} a retiré la demande le {on}.',
    es: '{actor} retiró la solicitud el {on}.',
  },
  'service-entered': {
    en: '{actor} recorded that the station entered service on {day}.',
    fr: '{actor} a enregistré la mise en service de la station au {day}.',
    es: '{actor} registró que la estación entró en servicio el {day}.',
  },
  commented: {
    en: '{actor} added a comment on {on}.',
    fr: '{actor} a ajouté un commentaire le {on}.',
    es: '{actor} añadió un comentario el {on}.',
  },
  'set-aside': {
    en: 'Because of an entry made on {on}, the following no longer stands: {entries}.',
    fr: 'À la suite d’une inscription faite le {on}, ce qui suit est écarté : {entries}.',
    es: 'A raíz de una anotación hecha el {on}, queda sin efecto lo siguiente: {entries}.',
  },
  'struck-out': {
    en: '{actor} struck out an entry made by mistake: {entries}.',
    fr: '{actor} a rayé une inscription faite par erreur : {entries}.',
    es: '{actor} tachó una anotación hecha por error: {entries}.',
  },
};

export const RECORDED_FOR: Phrase = {
  en: 'This was recorded on its behalf by {recorder}.',
  fr: 'Cet acte a été enregistré pour son compte par {recorder}.',
  es: 'Este acto fue registrado en su nombre por {recorder}.',
};
