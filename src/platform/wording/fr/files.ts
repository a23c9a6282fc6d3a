import type { Files } from '../catalogue';

export const files: Files = {
  register: {
    sheet: 'Demandes',
    assignments: 'Assignations',
    columns: {
      reference: 'Référence',
      operator: 'Opérateur',
      status: 'État',
      requester: 'Administration requérante',
      lodgedOn: 'Déposée le',
      lastDay: 'Dernier jour du délai',
      decidedOn: 'Close le',
      outcomeText: 'Conditions ou motif',
      inServiceFrom: 'En service depuis',
      inServiceUntil: 'Hors service depuis',
      replaces: 'Remplace',
      neighbourReference: 'Référence du voisin',
      clearance: 'Feu vert',
      asOn: 'Situation au',
      clearanceThen: 'Feu vert ce jour-là',
      clearanceToday: 'Feu vert aujourd’hui',
      holds: 'Motif de suspens',
      supersededBy: 'Remplacée par',
    },
  },
  template: {
    filename: 'modele-stations',
    stations: 'Stations',
    help: 'Aide',
    column: 'Colonne',
    required: 'Obligatoire',
    yes: 'oui',
    no: 'non',
    what: 'À saisir',
    example: 'Exemple',
    operatorHelp: 'Le nom de l’opérateur, tel qu’il est enregistré auprès de votre Administration.',
  },
  calendar: {
    name: 'Échéances Bidasoa',
    affected: {
      response: ({ request }) => `Dernier jour pour répondre\u00a0: ${request}`,
      reminder: ({ request }) =>
        `Dernier jour avant que le silence vaille accord\u00a0: ${request}`,
    },
    requester: {
      response: ({ request }) => `Fin du délai de réponse\u00a0: ${request}`,
      reminder: ({ request }) => `Fin du délai de relance\u00a0: ${request}`,
    },
  },
  archiveReadMe: ({ reference }) =>
    `Dossier complet de la demande ${reference}. Pour le vérifier, sans serveur :`,
};
