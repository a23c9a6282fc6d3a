import { type Feature, load, STAFF } from '../features/definition';

export default {
  slots: {
    'request.main': [
      {
        component: load(() => import('./notes-panel'), 'RequestNotesPanel'),
        roles: STAFF,
        order: 10,
      },
    ],
    'batch.panels': [
      {
        component: load(() => import('./notes-panel'), 'BatchNotesPanel'),
        roles: STAFF,
        order: 10,
      },
    ],
    'bulk.buttons': [
      { component: load(() => import('./note-button'), 'NoteButton'), roles: STAFF, order: 90 },
    ],
  },
} satisfies Feature;
