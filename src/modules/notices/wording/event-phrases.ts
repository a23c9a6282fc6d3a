import type { EventType, Response } from '../../../domain/procedure/events';
import type { Phrase } from '../../../platform/wording/phrase';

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
    fr: 'Correction : inscriptions écartées',
    es: 'Corrección: anotaciones sin efecto',
  },
  'struck-out': {
    en: 'Correction: entry struck out',
    fr: 'Correction : inscription rayée',
    es: 'Corrección: anotación tachada',
  },
  dispatched: { en: 'Letter dispatched', fr: 'Lettre expédiée', es: 'Carta expedida' },
  'dispatch-undone': {
    en: 'Letter not delivered',
    fr: 'Lettre non remise',
    es: 'Carta no entregada',
  },
  confirmed: {
    en: 'Deemed agreement confirmed',
    fr: 'Accord tacite confirmé',
    es: 'Acuerdo tácito confirmado',
  },
  'rectification-proposed': {
    en: 'Rectification proposed',
    fr: 'Rectification proposée',
    es: 'Rectificación propuesta',
  },
  'rectification-accepted': {
    en: 'Outcome rectified',
    fr: 'Résultat rectifié',
    es: 'Resultado rectificado',
  },
  'rectification-declined': {
    en: 'Rectification declined',
    fr: 'Rectification refusée',
    es: 'Rectificación rechazada',
  },
  'rectification-retracted': {
    en: 'Proposal to rectify retracted',
    fr: 'Proposition de rectification retirée',
    es: 'Propuesta de rectificación retirada',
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
  dispatched: {
    en: 'Dispatched on {on}, {means}: {entries}.',
    fr: 'Expédition le {on}, {means} : {entries}.',
    es: 'Expedición el {on}, {means}: {entries}.',
  },
  'dispatch-undone': {
    en: 'This letter did not arrive, and has to be dispatched: {entries}.',
    fr: 'Cette lettre n’est pas arrivée et doit être expédiée : {entries}.',
    es: 'Esta carta no llegó y debe expedirse: {entries}.',
  },
  confirmed: {
    en: '{actor} confirmed on {on} that it treats silence as agreement.',
    fr: '{actor} a confirmé le {on} qu’elle tient le silence pour un accord.',
    es: '{actor} confirmó el {on} que considera el silencio como un acuerdo.',
  },
  'rectification-proposed': {
    en: '{actor} proposed on {on} to rectify the outcome to: {outcome}. Nothing changes without the other side’s consent.',
    fr: '{actor} a proposé le {on} de rectifier le résultat en : {outcome}. Rien ne change sans le consentement de l’autre partie.',
    es: '{actor} propuso el {on} rectificar el resultado a: {outcome}. Nada cambia sin el consentimiento de la otra parte.',
  },
  'rectification-accepted': {
    en: '{actor} consented on {on} to rectify the outcome to: {outcome}.',
    fr: '{actor} a consenti le {on} à rectifier le résultat en : {outcome}.',
    es: '{actor} consintió el {on} en rectificar el resultado a: {outcome}.',
  },
  'rectification-declined': {
    en: '{actor} declined the rectification on {on}. The outcome stands.',
    fr: '{actor} a refusé la rectification le {on}. Le résultat est inchangé.',
    es: '{actor} rechazó la rectificación el {on}. El resultado no cambia.',
  },
  'rectification-retracted': {
    en: '{actor} retracted its proposal to rectify on {on}. The outcome stands.',
    fr: '{actor} a retiré sa proposition de rectification le {on}. Le résultat est inchangé.',
    es: '{actor} retiró su propuesta de rectificación el {on}. El resultado no cambia.',
  },
};

export const RECORDED_FOR: Phrase = {
  en: 'This was recorded on its behalf by {recorder}.',
  fr: 'Cet acte a été enregistré pour son compte par {recorder}.',
  es: 'Este acto fue registrado en su nombre por {recorder}.',
};
