import type { Notices } from '../catalogue';
import { withArticle } from '../sentence';
import { names } from './names';

export const notices: Notices = {
  events: {
    lodged: {
      title: 'Demande déposée',
      text: ({ actor, on }) => `${actor} a déposé cette demande de coordination le ${on}.`,
    },
    agreed: {
      title: names.statuses.agreed,
      text: ({ actor, on }) => `${actor} a donné son accord le ${on}.`,
    },
    'agreed-with-conditions': {
      title: names.statuses['agreed-with-conditions'],
      text: ({ actor, on }) => `${actor} a donné son accord le ${on}, sous conditions.`,
    },
    refused: {
      title: names.statuses.refused,
      text: ({ actor, on }) => `${actor} a refusé la demande le ${on}.`,
    },
    'question-asked': {
      title: 'Question posée',
      text: ({ actor, on }) => `${actor} a demandé des informations complémentaires le ${on}.`,
    },
    'question-answered': {
      title: 'Réponse à une question',
      text: ({ actor, on }) => `${actor} a répondu à une question le ${on}.`,
    },
    'reminder-offered': {
      title: 'Vous pouvez envoyer la relance',
      text: ({ day }) => `Le délai de réponse a pris fin le ${day} sans réponse.`,
    },
    'reminder-sent': {
      title: 'Relance émise',
      text: ({ actor, on, day }) =>
        `${actor} a émis la relance le ${on}. Le délai de relance court jusqu’au ${day} inclus.`,
    },
    'extension-proposed': {
      title: 'Prolongation proposée',
      text: ({ actor, on, day }) =>
        `${actor} a proposé le ${on} de prolonger le délai jusqu’au ${day}.`,
    },
    'extension-accepted': {
      title: 'Prolongation acceptée',
      text: ({ actor, on, day }) =>
        `${actor} a consenti le ${on} à prolonger le délai jusqu’au ${day}.`,
    },
    'extension-declined': {
      title: 'Prolongation refusée',
      text: ({ actor, on }) => `${actor} a refusé la prolongation le ${on}. Aucune date ne change.`,
    },
    'extension-retracted': {
      title: 'Proposition de prolongation retirée',
      text: ({ actor, on }) =>
        `${actor} a retiré sa proposition de prolongation le ${on}. Aucune date ne change.`,
    },
    'deemed-positive': {
      title: 'Demande réputée positive',
      text: ({ day, on }) =>
        `Le délai de relance a pris fin le ${day}. Selon l’annexe 3, le silence vaut accord à compter du ${on}.`,
    },
    withdrawn: {
      title: 'Demande retirée',
      text: ({ actor, on }) => `${actor} a retiré la demande le ${on}.`,
    },
    'service-entered': {
      title: 'Mise en service',
      text: ({ actor, day }) => `${actor} a enregistré la mise en service de la station au ${day}.`,
    },
    'service-ended': {
      title: 'Mise hors service',
      text: ({ actor, day }) =>
        `${actor} a enregistré la mise hors service au ${day}. La station ne doit plus émettre au titre de cette demande, dont le certificat est caduc.`,
    },
    commented: {
      title: 'Commentaire',
      text: ({ actor, on }) => `${actor} a ajouté un commentaire le ${on}.`,
    },
    'set-aside': {
      title: 'Correction\u00a0: inscriptions écartées',
      text: ({ on, entries }) =>
        `À la suite d’une inscription faite le ${on}, ce qui suit est écarté\u00a0: ${entries}.`,
    },
    'struck-out': {
      title: 'Correction\u00a0: inscription rayée',
      text: ({ actor, entries }) =>
        `${actor} a rayé une inscription faite par erreur\u00a0: ${entries}.`,
    },
    dispatched: {
      title: 'Lettre expédiée',
      text: ({ on, means, entries }) => `Expédition le ${on}, ${means}\u00a0: ${entries}.`,
    },
    'dispatch-undone': {
      title: 'Lettre non remise',
      text: ({ entries }) =>
        `Cette lettre n’est pas arrivée et doit être expédiée\u00a0: ${entries}.`,
    },
    confirmed: {
      title: 'Accord tacite confirmé',
      text: ({ actor, on }) =>
        `${actor} a confirmé le ${on} qu’elle tient le silence pour un accord.`,
    },
    'rectification-proposed': {
      title: 'Rectification proposée',
      text: ({ actor, on, outcome }) =>
        `${actor} a proposé le ${on} de rectifier ainsi le résultat\u00a0: ${outcome}. Rien ne change sans le consentement de l’autre partie.`,
    },
    'rectification-accepted': {
      title: 'Résultat rectifié',
      text: ({ actor, on, outcome }) =>
        `${actor} a consenti le ${on} à rectifier ainsi le résultat\u00a0: ${outcome}.`,
    },
    'rectification-declined': {
      title: 'Rectification refusée',
      text: ({ actor, on }) =>
        `${actor} a refusé la rectification le ${on}. Le résultat est inchangé.`,
    },
    'rectification-retracted': {
      title: 'Proposition de rectification retirée',
      text: ({ actor, on }) =>
        `${actor} a retiré sa proposition de rectification le ${on}. Le résultat est inchangé.`,
    },
  },
  recordedFor: ({ recorder }) => `Cet acte a été enregistré pour son compte par ${recorder}.`,
  warnings: {
    response: {
      title: ({ lastDay }) => `Réponse attendue au plus tard le ${lastDay}`,
      alert: ({ lastDay, deemed }) =>
        `Votre délai de réponse prend fin le ${lastDay} à minuit. Une relance pourra ensuite être envoyée, et le silence pourrait valoir accord dès le ${deemed}.`,
    },
    reminder: {
      title: ({ lastDay }) => `Le silence vaudra accord après le ${lastDay}`,
      alert: ({ lastDay, deemed }) =>
        `Sans réponse de votre part le ${lastDay} à minuit, votre silence vaudra accord le ${deemed} et la station pourra être mise en service (annexe 3).`,
    },
  },
  lastWarning: ({ title }) => `Dernière alerte. ${title}`,
  agreementLost: {
    title: 'URGENT\u00a0: l’accord ne tient plus',
    titleInService: 'URGENT\u00a0: station en service sans accord',
    alert:
      'L’accord pour cette station ne tient plus. En l’état, elle ne doit pas être mise en service au titre de cette demande.',
    alertInService: ({ since }) =>
      `Cette station est enregistrée en service depuis le ${since}, mais son accord ne tient plus. Rien dans cette demande ne l’autorise désormais à émettre\u00a0: l’opérateur et son Administration doivent se concerter sans délai.`,
  },
  agreementChanged: {
    title: 'Correction\u00a0: l’accord a changé',
    alert:
      'L’accord pour cette station n’est plus celui qui vous a été annoncé. Vérifiez sa date et ses éventuelles conditions avant toute émission.',
    alertInService: ({ since }) =>
      `Cette station est enregistrée en service depuis le ${since}, mais son accord n’est plus celui qui vous a été annoncé. Vérifiez sans délai sa date et ses éventuelles conditions.`,
  },
  certificateSuperseded: 'Tout certificat délivré auparavant pour cette demande est caduc.',
  held: {
    title: 'En suspens\u00a0: la station ne doit pas émettre',
    titleComing: 'Le silence ne donnera pas le feu vert à cette station',
    text: ({ day }) => `Le délai de relance a pris fin le ${day} sans réponse.`,
    alert: 'En l’état, le silence ne donne pas le feu vert à cette station.',
  },
  agreementActs: {
    'revision-proposed': {
      title: 'Révision de l’accord proposée',
      text: ({ actor, from, terms }) =>
        `${actor} propose de nouveaux délais à compter du ${from} (section 7). Ils ne s’appliqueront qu’avec le consentement de l’autre Administration. ${terms}`,
    },
    'revision-accepted': {
      title: 'Révision de l’accord acceptée',
      text: ({ actor, from, terms }) =>
        `${actor} a consenti aux nouveaux délais. Ils s’appliquent aux demandes déposées à compter du ${from}\u00a0; les précédentes gardent les leurs. ${terms}`,
    },
    'revision-declined': {
      title: 'Révision de l’accord refusée',
      text: ({ actor, from }) =>
        `${actor} a refusé les délais proposés à compter du ${from}. Rien ne change.`,
    },
    'revision-retracted': {
      title: 'Proposition de révision retirée',
      text: ({ actor, from }) =>
        `${actor} a retiré les délais qu’elle proposait à compter du ${from}. Rien ne change.`,
    },
    'notice-given': {
      title: 'Préavis de retrait de l’accord',
      text: ({ actor, ends }) =>
        `${actor} a donné un préavis de six mois (section 8). À compter du ${ends}, plus aucune demande ne pourra être déposée\u00a0; celles en cours iront à leur terme.`,
    },
    'notice-retracted': {
      title: 'Préavis de retrait annulé',
      text: ({ actor, ends }) => `${actor} a annulé son préavis de retrait pour le ${ends}.`,
    },
    'arrangement-registered': {
      title: 'Arrangement entre opérateurs inscrit',
      text: ({ actor, title }) =>
        `${actor} a inscrit l’arrangement «\u00a0${title}\u00a0» (section 6). Il doit être approuvé par les deux Administrations.`,
    },
    'arrangement-approved': {
      title: 'Arrangement entre opérateurs approuvé',
      text: ({ actor, title }) => `${actor} a approuvé l’arrangement «\u00a0${title}\u00a0».`,
    },
    'arrangement-revoked': {
      title: 'Arrangement entre opérateurs révoqué',
      text: ({ actor, title }) => `${actor} a révoqué l’arrangement «\u00a0${title}\u00a0».`,
    },
  },
  terms: {
    rollOver: ({ response, reminder }) =>
      `Délai de réponse\u00a0: ${response} jours. Délai de relance\u00a0: ${reminder} jours. Un dernier jour non ouvré est reporté.`,
    fixed: ({ response, reminder }) =>
      `Délai de réponse\u00a0: ${response} jours. Délai de relance\u00a0: ${reminder} jours. Aucun dernier jour n’est reporté.`,
  },
  draftActs: {
    'drafts-submitted': {
      title: 'Brouillons à examiner',
      text: ({ operator, stations }) =>
        `${operator} a soumis en vue d’un dépôt\u00a0: ${stations}.`,
    },
    'drafts-corrected': {
      title: 'Brouillons corrigés à examiner',
      text: ({ operator, stations }) =>
        `${operator} a corrigé et soumis de nouveau\u00a0: ${stations}.`,
    },
    'drafts-withdrawn': {
      title: 'Brouillons retirés',
      text: ({ operator, stations }) => `${operator} a retiré\u00a0: ${stations}.`,
    },
    'drafts-returned': {
      title: 'Brouillons renvoyés',
      text: ({ actor, stations }) => `${actor} a renvoyé sans dépôt\u00a0: ${stations}.`,
    },
  },
  reportActs: {
    'reports-submitted': {
      title: 'Déclarations à confirmer',
      text: ({ operator, stations }) =>
        `${operator} a déclaré une mise en service ou hors service\u00a0: ${stations}.`,
    },
    'reports-accepted': {
      title: 'Déclarations acceptées automatiquement',
      text: ({ operator, stations }) =>
        `${operator} a déclaré une mise en service ou hors service, enregistrée au nom de votre Administration\u00a0: ${stations}.`,
    },
    'reports-withdrawn': {
      title: 'Déclarations retirées',
      text: ({ operator, stations }) => `${operator} a retiré ses déclarations\u00a0: ${stations}.`,
    },
    'reports-returned': {
      title: 'Déclarations renvoyées',
      text: ({ actor, stations }) =>
        `${actor} a renvoyé vos déclarations sans les enregistrer\u00a0: ${stations}.`,
    },
  },
  andMore: ({ some, more }) => `${some} et ${more} de plus`,
  many: {
    requests: ({ count }) => `${count} demandes`,
    atSites: ({ count, sites }) =>
      `${count} demandes sur ${sites} ${sites === 1 ? 'site' : 'sites'}`,
    ofBatch: ({ requests, batch }) => `${requests} du lot «\u00a0${batch}\u00a0»`,
    outdated: 'n’est plus d’actualité',
  },
  titles: {
    'password-reset': 'Choisissez un nouveau mot de passe',
    checkpoint: 'Point de contrôle signé',
    test: 'Appel d’essai',
  },
  accounts: {
    commandLineChange: {
      title: 'Modification faite en ligne de commande sur le serveur',
      alert:
        'Cette modification vient de l’exploitant du serveur, et non de l’un de vos administrateurs. Si vous ne l’avez pas demandée, vérifiez vos comptes et les derniers actes faits en votre nom.',
    },
    changes: {
      'user-added': ({ subject }) => `Le compte ${subject} a été créé.`,
      'operator-added': ({ subject }) => `L’opérateur ${subject} a été ajouté.`,
      'token-created': ({ subject }) => `Un jeton d’API a été délivré pour ${subject}.`,
      'link-issued': ({ subject }) =>
        `Un lien pour choisir un mot de passe a été délivré pour ${subject}.`,
      'second-factor-removed': ({ subject }) => `Le second facteur de ${subject} a été supprimé.`,
      'provider-unlinked': ({ subject }) =>
        `Le compte ${subject} a été dissocié de l’authentification unique.`,
      'settings-changed': ({ subject }) =>
        `Les paramètres de ${withArticle(String(subject), 'fr')} ont été modifiés.`,
    },
    otherChange: ({ subject }) => `Le compte ${subject} a été modifié.`,
    details: {
      name: ({ value }) => `Nom\u00a0: ${value}`,
      operator: ({ value }) => `Opérateur\u00a0: ${value}`,
      email: ({ value }) => `Adresse\u00a0: ${value}`,
      previousEmail: ({ value }) => `Ancienne adresse\u00a0: ${value}`,
      'role=admin': () => 'Rôle\u00a0: administrateur',
      'role=officer': () => 'Rôle\u00a0: agent',
      'role=operator': () => 'Rôle\u00a0: opérateur',
      'purpose=invitation': () => 'Invitation',
      'purpose=reset': () => 'Réinitialisation du mot de passe',
      'active=true': () => 'Réactivé',
      'active=false': () => 'Désactivé',
      'requireSingleSignOn=false': () => 'L’authentification unique n’est plus exigée',
      'byCorrespondence=true': () =>
        'Participe par correspondance\u00a0: l’autre Administration enregistre ses actes',
      'byCorrespondence=false': () => 'Ne participe plus par correspondance',
    },
    credentials: {
      'provider-linked': {
        title: 'Votre compte a été associé à l’authentification unique',
        text: 'Votre compte s’ouvre désormais par l’authentification unique de votre Administration. Si ce n’était pas vous, prévenez sans délai un administrateur de votre Administration.',
      },
      'password-set': {
        title: 'Votre mot de passe a été défini',
        text: 'Un nouveau mot de passe a été défini pour votre compte. Si ce n’était pas vous, prévenez sans délai un administrateur de votre Administration.',
      },
      'second-factor-removed': {
        title: 'Votre second facteur a été supprimé',
        text: 'Le second facteur de votre compte a été supprimé. Si vous ne l’avez pas demandé, prévenez sans délai un administrateur de votre Administration.',
      },
    },
  },
};
