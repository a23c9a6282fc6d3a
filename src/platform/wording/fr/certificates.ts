import type { Certificates } from '../catalogue';
import { names } from './names';

const ON_AIR = 'L’assignation peut être mise en service selon les caractéristiques ci-dessous';
const VOID = 'Il ne peut plus être invoqué.';

export const certificates: Certificates = {
  outcomes: {
    agreed: ({ affected, on }) => `Le ${on}, ${affected} a donné son accord.`,
    'agreed-with-conditions': ({ affected, on }) =>
      `Le ${on}, ${affected} a donné son accord sous conditions.`,
    refused: ({ affected, on }) => `Le ${on}, ${affected} a refusé la demande.`,
    'deemed-positive': ({ on }) =>
      `Faute de réponse après la relance, la demande est réputée positive à compter du ${on}.`,
    withdrawn: ({ requester, on }) => `Le ${on}, ${requester} a retiré la demande.`,
    'struck-out': ({ on }) => `Saisie par erreur, la demande a été rayée le ${on}.`,
    rectified: ({ on, status }) =>
      `Le ${on}, les deux Administrations ont rectifié le résultat d’un commun accord\u00a0: ${status}.`,
  },
  effects: {
    cleared: `${ON_AIR}.`,
    'cleared-with-conditions': `${ON_AIR}, dans le respect de ces conditions.`,
    held: 'Cet accord tacite est en suspens\u00a0: ce certificat ne permet pas la mise en service.',
    'not-cleared': 'Ce certificat ne permet pas la mise en service.',
  },
  holds: {
    'not-dispatched': 'Aucune expédition de la demande ou de la relance n’est enregistrée.',
    'after-correction':
      'Il ne résulte que d’une inscription rayée ou corrigée, et n’a pas été confirmé.',
    disputed:
      'L’Administration affectée a écrit après l’échéance, avant qu’une expédition manquante soit enregistrée.',
    'agreement-ended': 'La demande a été déposée après la fin de l’Accord.',
  },
  lodgedAfterTheEnd: (on) =>
    `L’Accord avait pris fin le ${on} (section 8)\u00a0: cette demande, déposée ensuite, n’en relève pas.`,
  termsOnOneSidesWord:
    'Les délais révisés qui s’appliquent reposent sur la déclaration d’une seule Administration.',
  dispatchedWithAct: (means) => `Expédition le même jour, ${means}.`,
  notDispatched: 'Aucune expédition enregistrée.',
  exact: 'Cette date est ferme, sans report.',
  superseded: {
    'set-aside': (on) =>
      `Le résultat que ce certificat attestait a été écarté le ${on}, à la suite d’un acte enregistré ou rayé après coup. ${VOID}`,
    'struck-out': (on) => `L’acte que ce certificat attestait a été rayé le ${on}. ${VOID}`,
    rectified: (on) =>
      `Le résultat que ce certificat attestait a été rectifié d’un commun accord le ${on}. ${VOID}`,
    'service-ended': (on) =>
      `L’assignation a pris fin le ${on}, par mise hors service ou renonciation. Ce certificat ne peut plus être invoqué.`,
    replaced: (on, reference) =>
      `Depuis le ${on}, la demande ${reference} remplace celle-ci. Son certificat prend la place du présent document.`,
  },
  steps: {
    lodged: ({ lastDay }, { by, day }) =>
      `Demande déposée par ${by}. Délai de réponse jusqu’au ${day(lastDay)}.`,
    responded: ({ outcome }, { by }) =>
      `Réponse de ${by}\u00a0: ${names.statuses[outcome].toLowerCase()}.`,
    'question-asked': (_, { by }) => `Informations complémentaires demandées par ${by}.`,
    'question-answered': (_, { by }) => `Informations fournies par ${by}.`,
    'reminder-sent': ({ lastDay }, { by, day }) =>
      `Relance émise par ${by}. Délai de relance jusqu’au ${day(lastDay)}.`,
    'extension-proposed': ({ period, until }, { by, day }) =>
      `Prolongation du ${names.periods[period]} jusqu’au ${day(until)} proposée par ${by}.`,
    'extension-accepted': ({ period, until }, { by, other, day }) =>
      `Consentement de ${by} à la proposition de ${other}\u00a0: le ${names.periods[period]} est prolongé jusqu’au ${day(until)}.`,
    'extension-declined': (_, { by }) => `Prolongation refusée par ${by}.`,
    'extension-retracted': (_, { by }) => `Proposition de prolongation retirée par ${by}.`,
    'deemed-positive': ({ lastDay }, { day }) =>
      `Aucune réponse au ${day(lastDay)}\u00a0: demande réputée positive.`,
    withdrawn: (_, { by }) => `Demande retirée par ${by}.`,
    'service-entered': ({ date }, { by, day }) =>
      `Mise en service du ${day(date)} déclarée par ${by}.`,
    'service-ended': ({ date }, { by, day }) =>
      `Mise hors service du ${day(date)} déclarée par ${by}.`,
    'set-aside': ({ events }, { name }) =>
      `${events.some(({ type }) => type === 'deemed-positive') ? 'Un accord tacite antérieur est écarté, et son certificat est caduc.' : 'Un acte antérieur, devenu impossible, est écarté.'} Inscriptions écartées\u00a0: ${events.map(name).join(', ')}.`,
    'struck-out': ({ event, reason, correctedBy }, { by, name }) =>
      `Inscription rayée par ${by}\u00a0: ${name(event)}.${correctedBy ? ` Remplacée par\u00a0: ${name({ sequence: correctedBy })}.` : ''} Motif\u00a0: «\u00a0${reason}\u00a0»`,
    dispatched: ({ event, means: how, to, lastDay }, { day, name, means }) =>
      `Expédition ${means(how)}${to ? ` (${to})` : ''}\u00a0: ${name(event)}.${lastDay ? ` Le délai court de ce jour jusqu’au ${day(lastDay)}.` : ''}`,
    'dispatch-undone': ({ event }, { name }) => `Lettre non remise\u00a0: ${name(event)}.`,
    confirmed: ({ reason }, { by }) =>
      `Accord tacite confirmé par ${by}. Motif\u00a0: «\u00a0${reason}\u00a0»`,
    'rectification-proposed': ({ outcome, reason }, { by }) =>
      `Rectification proposée par ${by}\u00a0: ${names.statuses[outcome].toLowerCase()}. Motif\u00a0: «\u00a0${reason}\u00a0»`,
    'rectification-accepted': ({ outcome }, { by }) =>
      `Consentement de ${by} à la rectification\u00a0: ${names.statuses[outcome].toLowerCase()}.`,
    'rectification-declined': (_, { by }) => `Rectification refusée par ${by}.`,
    'rectification-retracted': (_, { by }) => `Proposition de rectification retirée par ${by}.`,
  },
  late: 'Reçue après le délai de réponse, elle reste valable.',
  recorded: ({ on, by, person, onBehalfOf, backed }) =>
    `Enregistré le ${on} par ${by}${person ? ` (${person})` : ''}${onBehalfOf ? ` pour le compte de ${onBehalfOf}` : ''}, ${backed ? 'avec' : 'sans'} pièce justificative.`,
  reported: ({ on, by, person, operator }) =>
    `Déclaré le ${on} par l’opérateur ${operator} (${person}) et enregistré automatiquement pour ${by}, sans examen par un agent.`,
  clauses: {
    response:
      'Annexe 3\u00a0: «\u00a0L’Administration affectée évalue la demande de coordination et doit dans un délai de 30 jours notifier le résultat de son évaluation à l’Administration requérante.\u00a0»',
    silence:
      'Annexe 3\u00a0: «\u00a0Une Administration ne recevant aucune réponse dans un délai de 30 jours après l’envoi de la relance, peut considérer la demande de coordination comme positive et mettre en service l’assignation selon les caractéristiques de la demande.\u00a0»',
    extension:
      'Annexe 3\u00a0: «\u00a0Les délais mentionnés ci dessus peuvent être étendus par consentement mutuel des Administrations.\u00a0»',
    withdrawal:
      'La procédure de l’annexe 3 a pris fin sans évaluation ni accord tacite. L’Accord ne traite pas du retrait d’une demande.',
  },
  revisedTerms: ({ responseDays, reminderDays, rollOver }) =>
    `Délais révisés selon la section 7\u00a0: ${responseDays} jours pour répondre, ${reminderDays} jours après la relance${rollOver ? ', avec report au jour ouvré suivant' : ''}.`,
  issued: (issuer, day) =>
    `Délivré par ${issuer} le ${day} d’après le registre, en jours de Paris et de Madrid. Pour savoir s’il vaut toujours, ouvrez l’adresse ci-dessous.`,
};
