import { addDays } from '../../../domain/procedure/calendar';
import type { Letters, LetterSetting } from '../catalogue';
import { names } from './names';

const ANNEX = 'l’annexe 3 de l’Accord du 21 octobre 2010';

const requests = ({ n, count }: LetterSetting): string =>
  n(
    'la demande de coordination désignée ci-après',
    `les ${count} demandes de coordination désignées ci-après`,
  );

export const letters: Letters = {
  salutation: 'Madame, Monsieur,',
  closing:
    'Nous vous prions d’agréer, Madame, Monsieur, l’expression de notre considération distinguée.',
  request: ({ reference, neighbourReference: theirs, station, replaces }) =>
    `${reference}${theirs ? ` (votre référence ${theirs})` : ''}, station «\u00a0${station.name}\u00a0»${replaces ? `, en remplacement de ${replaces}` : ''}.`,
  forEach: (detail) => `Pour chacune des demandes suivantes\u00a0: ${detail}`,
  quote: (text) => `«\u00a0${text}\u00a0»`,
  running: (lastDay) => `Dernier jour du délai\u00a0: ${lastDay}.`,
  exact: 'Cette date est ferme\u00a0: elle n’est pas reportée au jour ouvré suivant.',
  repeats: (reference) =>
    `Même position, même porteuse et même azimut que ${reference}, qu’elle ne remplace pas.`,
  more: (count) => `Et ${count} de plus, dans le tableau joint.`,
  enclosure:
    'Le fichier au format T/R 25-08 est joint. Là où ce format abrège ou arrondit une valeur, la présente lettre fait foi.',
  forTheRecord: {
    subject: (subject) => `${subject} (pour mémoire)`,
    notice: (day, enteredOn) =>
      `Pour mémoire\u00a0: ce document, établi le ${enteredOn}, reprend un acte accompli le ${day} par une autre voie. Il n’est pas l’envoi d’origine et ne fait courir aucun nouveau délai. Si cet envoi ne vous est pas parvenu, veuillez nous le signaler sans attendre. L’acte est enregistré dans les termes suivants.`,
  },
  acts: {
    lodged: {
      subject: ({ n }) => n('Demande de coordination', 'Demandes de coordination'),
      paragraphs: (s) => [
        `En application de ${ANNEX}, ${s.sender} vous soumet, le ${s.day}, ${requests(s)}.`,
        'Nous vous prions de nous notifier le résultat de votre évaluation dans le délai indiqué. À défaut, une relance pourra vous être adressée, après laquelle votre silence vaudra accord.',
      ],
      detail: ({ lastDay }, { day }) => `Réponse attendue au plus tard le ${day(lastDay)}.`,
    },
    'reminder-sent': {
      subject: () => 'Relance',
      paragraphs: (s) => [
        `Aucune réponse n’a été reçue, dans le délai prévu, pour ${requests(s)}. La présente lettre, que ${s.sender} vous envoie le ${s.day}, constitue la relance prévue par ${ANNEX}.`,
        `Sans réponse de votre part dans le délai indiqué, ${s.n('la demande sera réputée positive et l’assignation pourra être mise', 'les demandes seront réputées positives et les assignations pourront être mises')} en service selon les caractéristiques notifiées.`,
      ],
      detail: ({ lastDay }, { day, lodgedOn }) =>
        `Déposée le ${day(lodgedOn)}. Sans réponse reçue au plus tard le ${day(lastDay)}, elle sera réputée positive le ${day(addDays(lastDay, 1))}.`,
    },
    responded: {
      subject: () => 'Résultat de l’évaluation',
      paragraphs: (s) => [
        `En application de ${ANNEX}, ${s.sender} a évalué ${requests(s)} et vous en notifie le résultat le ${s.day}.`,
      ],
      detail: ({ outcome }, { day, lodgedOn }) =>
        `Déposée le ${day(lodgedOn)}. Résultat\u00a0: ${names.statuses[outcome].toLowerCase()}.`,
    },
    'question-asked': {
      subject: () => 'Demande d’informations complémentaires',
      paragraphs: (s) => [
        `Comme le permet ${ANNEX}, ${s.sender} vous demande des informations complémentaires sur ${requests(s)}.`,
        'La présente lettre ne vaut pas réponse et ne modifie aucun délai.',
      ],
    },
    'question-answered': {
      subject: () => 'Informations complémentaires',
      paragraphs: (s) => [
        `En application de ${ANNEX}, ${s.sender} vous transmet les informations que vous avez demandées sur ${requests(s)}.`,
        'La présente lettre ne modifie aucun délai.',
      ],
    },
    'extension-proposed': {
      subject: () => 'Proposition de prolongation',
      paragraphs: (s) => [
        `Selon ${ANNEX}, les délais peuvent être étendus par consentement mutuel. À ce titre, ${s.sender} vous propose une prolongation pour ${requests(s)}.`,
        'Le délai en cours reste inchangé tant que votre consentement n’a pas été reçu.',
      ],
      detail: ({ period, until }, { day }) =>
        `Le ${names.periods[period]} serait prolongé jusqu’au ${day(until)} inclus.`,
    },
    'extension-accepted': {
      subject: () => 'Consentement à une prolongation',
      paragraphs: (s) => [
        `En application de ${ANNEX}, ${s.sender} consent, le ${s.day}, à la prolongation que vous avez proposée pour ${requests(s)}.`,
      ],
      detail: ({ period, until }, { day }) =>
        `Le ${names.periods[period]} est prolongé jusqu’au ${day(until)} inclus.`,
    },
    'extension-declined': {
      subject: () => 'Refus d’une prolongation',
      paragraphs: (s) => [
        `Au titre de ${ANNEX}, ${s.sender} ne consent pas à la prolongation que vous avez proposée pour ${requests(s)}.`,
      ],
    },
    'extension-retracted': {
      subject: () => 'Retrait d’une proposition de prolongation',
      paragraphs: (s) => [
        `Au titre de ${ANNEX}, ${s.sender} retire la prolongation qu’elle avait proposée pour ${requests(s)}.`,
      ],
    },
    'deemed-positive': {
      subject: ({ n }) => n('Demande réputée positive', 'Demandes réputées positives'),
      paragraphs: (s) => [
        `Aucune réponse n’a été reçue dans le délai qui a suivi la relance. En application de ${ANNEX}, ${s.sender} considère comme ${s.n('positive', 'positives')}, à compter du ${s.day}, ${requests(s)}.`,
      ],
      detail: ({ lastDay }, { day }) => `Le délai de relance a pris fin le ${day(lastDay)}.`,
    },
    withdrawn: {
      subject: () => 'Retrait',
      paragraphs: (s) => [
        `Dans le cadre de ${ANNEX}, ${s.sender} retire, le ${s.day}, ${requests(s)}. Aucune réponse n’est plus attendue.`,
      ],
    },
    'service-entered': {
      subject: () => 'Mise en service',
      paragraphs: (s) => [
        `Dans le cadre de ${ANNEX}, ${s.sender} vous informe de la mise en service, selon les caractéristiques notifiées, pour ${requests(s)}.`,
      ],
      detail: ({ date }, { day }) => `En service depuis le ${day(date)}.`,
    },
    'service-ended': {
      subject: () => 'Mise hors service',
      paragraphs: (s) => [
        `Dans le cadre de ${ANNEX}, ${s.sender} vous informe de la mise hors service, ou de la renonciation à l’assignation si elle n’a jamais été utilisée, pour ${requests(s)}. ${s.n('Cette assignation peut être supprimée', 'Ces assignations peuvent être supprimées')} de vos registres.`,
      ],
      detail: ({ date }, { day }) => `Assignation supprimée le ${day(date)}.`,
    },
    'struck-out': {
      subject: () => 'Correction du registre',
      paragraphs: (s) => [
        `Dans le cadre de ${ANNEX}, ${s.sender} vous informe qu’elle a rayé une inscription faite par erreur pour ${requests(s)}.`,
        'Si cette inscription était exacte, veuillez nous le signaler sans attendre.',
      ],
      detail: (_, { day, entry, struck, correction }) =>
        `Inscription rayée\u00a0: ${struck}.${correction ? ` Inscription qui la remplace\u00a0: ${correction}.` : ''} État de la demande\u00a0: ${entry.clearance === 'held' ? 'en suspens' : names.statuses[entry.status].toLowerCase()}.${entry.lastDay ? ` Dernier jour du délai\u00a0: ${day(entry.lastDay)}.` : ''}`,
    },
    'message-dismissed': {
      subject: () => 'Suite donnée à votre message',
      paragraphs: (s) => [
        `Après avoir lu votre message, et pour le motif indiqué ci-dessous, ${s.sender} n’y voit pas de réponse, au sens de ${ANNEX}, concernant ${requests(s)}.`,
        'Les délais restent inchangés. Si vous entendiez répondre, veuillez nous le signaler sans attendre.',
      ],
      detail: ({ receivedOn }, { day }) => `Message reçu le ${day(receivedOn)}.`,
    },
    confirmed: {
      subject: () => 'Confirmation',
      paragraphs: (s) => [
        `Malgré une correction ou une lettre tardive, ${s.sender} confirme qu’en application de ${ANNEX} elle tient votre silence, au terme du délai de relance, pour un accord sur ${requests(s)}.`,
        'Si vous le contestez, veuillez nous le signaler sans attendre.',
      ],
    },
    'rectification-proposed': {
      subject: () => 'Proposition de rectification',
      paragraphs: (s) => [
        `Dans le cadre de ${ANNEX}, ${s.sender} vous propose de rectifier le résultat enregistré pour ${requests(s)}.`,
        'Ce résultat reste inchangé tant que votre consentement n’a pas été reçu.',
      ],
      detail: ({ outcome }) => `Résultat proposé\u00a0: ${names.statuses[outcome].toLowerCase()}.`,
    },
    'rectification-accepted': {
      subject: () => 'Consentement à une rectification',
      paragraphs: (s) => [
        `Dans le cadre de ${ANNEX}, ${s.sender} consent à la rectification que vous avez proposée pour ${requests(s)}. Tout certificat antérieur est caduc.`,
      ],
      detail: ({ outcome }) => `Nouveau résultat\u00a0: ${names.statuses[outcome].toLowerCase()}.`,
    },
    'rectification-declined': {
      subject: () => 'Refus d’une rectification',
      paragraphs: (s) => [
        `Au titre de ${ANNEX}, ${s.sender} ne consent pas à la rectification que vous avez proposée pour ${requests(s)}. Le résultat reste inchangé.`,
      ],
    },
    'rectification-retracted': {
      subject: () => 'Retrait d’une proposition de rectification',
      paragraphs: (s) => [
        `Au titre de ${ANNEX}, ${s.sender} retire la rectification qu’elle avait proposée pour ${requests(s)}. Le résultat reste inchangé.`,
      ],
    },
  },
};
